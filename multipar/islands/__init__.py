"""What a loose reading rests on: values that stand out, and the evidence for frames and cases."""
