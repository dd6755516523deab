"""The built-in domains, each as data and with its back end."""
