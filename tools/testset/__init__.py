"""A labelled test set in voices that the recogniser was not trained on."""
