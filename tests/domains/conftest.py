"""With this file here, pytest lets the tests of both shells import `stopping`."""
