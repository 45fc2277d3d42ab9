"""What needs a window: the menu, the example project and the installation of the solver. All private."""
