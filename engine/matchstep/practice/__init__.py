"""A student's own work, judged by the same checks as the algorithms."""
