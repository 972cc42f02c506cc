"""The compiled kernels, in two stages. `simulation` runs them.

network/   who lives, who has sex with whom, and HIV. It writes what happens into a diary.
hosts/     HPV, disease, screening and vaccination, played out along that diary.

HPV does not act on the network, so one diary serves every HPV programme. In each stage,
`loop` shows the order of things and `state` what they work on.
"""
