"""Narration, questions and looks of FlowAssign and Gabow–Tarjan."""
