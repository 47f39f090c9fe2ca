"""What AISC's and the Eurocode's rules for a beam's end share. It loads only for a joint with a beam."""
