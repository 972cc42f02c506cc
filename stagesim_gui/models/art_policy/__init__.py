"""What a policy on antiretroviral treatment costs, and what the people it keeps alive produce."""
