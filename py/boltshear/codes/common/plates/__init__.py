"""The rules on the plates that several codes share: bearing, sections and block shear."""
