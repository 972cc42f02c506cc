"""Which stage of HIV infection drives an epidemic: differential equations for risk groups."""
