"""The tables and the manual as a static web site."""
