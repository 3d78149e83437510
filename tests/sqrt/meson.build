tool_tests += {'sqrt': files('test_sqrt.py')}
