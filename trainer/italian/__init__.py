"""Italian as it is written and spoken: tokens, numbers and spelling."""
