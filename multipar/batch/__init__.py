"""Many sentences, answered in order and in constant memory, here or by workers."""
