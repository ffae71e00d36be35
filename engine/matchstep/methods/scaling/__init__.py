"""ε-scaling along augmenting paths: FlowAssign and Gabow–Tarjan."""
