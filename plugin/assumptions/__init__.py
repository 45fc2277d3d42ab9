"""The data, prices and limits that a project sets once. They fill in dialogs, and never reach a script or a model."""
