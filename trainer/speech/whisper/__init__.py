"""Whisper on ONNX Runtime: its conversion, an unprompted transcript, and scores of rival texts."""
