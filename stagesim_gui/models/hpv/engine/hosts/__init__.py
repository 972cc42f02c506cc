"""HPV in the people of a network: infection, disease, screening and vaccination.

Between two contacts, a single person or a stable couple is a world of its own. So there is no
calendar: each type has a clock in each host, and `catch_up` plays out what has come due whenever
someone is about to be looked at. Events keep their own times.
"""
