"""Benchmarks. Each compares within one run: python3 run.py bench solver|table|search|edits|page"""
