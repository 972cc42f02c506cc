"""The compiled kernels. `loop` shows the order of things, and `state` what they work on.

Every event happens at its exact time. A person has several clocks, such as one for each HPV type.
Setting a clock puts an event in the calendar and voids any that the clock had there before.
"""
