"""Problems and scenarios in and out: reading, saving and the gallery."""
