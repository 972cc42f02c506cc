"""What a parameter table is: its declaration, its contents, and how both are checked."""
