"""Lives, partnerships, paid sex and HIV, which `diary` passes on to the HPV stage.

Every event happens at its exact time. A person has several clocks. Setting one puts an event in the
calendar and voids any that the clock had there before.
"""
