"""Names that the parts of the component share."""

DOMAIN = "multipar"
ASSISTANT = "conversation"
"""The assistant to which an entity must be exposed."""

EXTRAS = {
    "heard": ("espeakng_loader", "numpy"),
    "learn": ("huggingface_hub", "numpy", "onnxruntime", "tokenizers"),
}
"""The options, which are arguments of `Parser`, each with the modules that it needs."""
