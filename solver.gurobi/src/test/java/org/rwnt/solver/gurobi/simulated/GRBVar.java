package org.rwnt.solver.gurobi.simulated;

public record GRBVar(int index, double lower, double upper, double cost, boolean integer) {}
