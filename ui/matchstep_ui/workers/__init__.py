"""Long work, done in other processes so that the app stays quick for everyone else.

The pools of `multiprocessing` and its kin do not serve: they cannot stop one task, or they import `__main__` again,
which under Streamlit is the app itself.
"""
