tool_tests += {'vectors': files('test_vectors.py')}
