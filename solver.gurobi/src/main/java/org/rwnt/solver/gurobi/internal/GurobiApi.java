package org.rwnt.solver.gurobi.internal;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rwnt.solver.SolverException;

/**
 * The part of Gurobi's Java API that the backend uses. It is bound by reflection, so that rwnt
 * builds without Gurobi's jar and runs with whichever version the user has. The constructor looks
 * up every member, so a jar that lacks one is refused at once.
 */
final class GurobiApi {
  /** The parameters and attributes in use, each with its enum in {@code GRB} and its name there. */
  enum Symbol {
    OUTPUT_FLAG("IntParam", "OutputFlag"),
    UPDATE_MODE("IntParam", "UpdateMode"),
    THREADS("IntParam", "Threads"),
    TIME_LIMIT("DoubleParam", "TimeLimit"),
    MIP_GAP("DoubleParam", "MIPGap"),
    MIP_GAP_ABS("DoubleParam", "MIPGapAbs"),
    FEASIBILITY_TOL("DoubleParam", "FeasibilityTol"),
    OPTIMALITY_TOL("DoubleParam", "OptimalityTol"),
    INT_FEAS_TOL("DoubleParam", "IntFeasTol"),
    STATUS("IntAttr", "Status"),
    SOL_COUNT("IntAttr", "SolCount"),
    IS_MIP("IntAttr", "IsMIP"),
    OBJ_VAL("DoubleAttr", "ObjVal"),
    OBJ_BOUND("DoubleAttr", "ObjBound"),
    X("DoubleAttr", "X"),
    START("DoubleAttr", "Start"),
    PI("DoubleAttr", "Pi");

    private final String type;
    private final String constant;

    Symbol(String type, String constant) {
      this.type = type;
      this.constant = constant;
    }
  }

  /** {@code GRB.INFINITY}. */
  static final double INFINITY = 1e100;

  private static final int NO_LICENSE = 10009;
  private static final int SIZE_LIMIT_EXCEEDED = 10010;

  final String version;
  final Constructor<?> newEnv;
  final Method envSetInt;
  final Method envStart;
  final Method envDispose;
  final Constructor<?> newModel;
  final Method addVar;
  final Method addConstr;
  final Method setIntParam;
  final Method setDoubleParam;
  final Method setOnVars;
  final Method update;
  final Method optimize;
  final Method terminate;
  final Method getInt;
  final Method getDouble;
  final Method getOnVars;
  final Method getOnConstrs;
  final Method modelDispose;
  final Constructor<?> newExpr;
  final Method addTerms;

  private final Class<?> variable;
  private final Class<?> constraint;
  private final Method errorCode;
  private final Map<Symbol, Object> symbols = new EnumMap<>(Symbol.class);

  /** Binds to the classes of that package. */
  GurobiApi(ClassLoader loader, String packageName) throws ReflectiveOperationException {
    String grb = packageName + ".GRB";
    Class<?> env = loader.loadClass(grb + "Env");
    Class<?> model = loader.loadClass(grb + "Model");
    Class<?> expr = loader.loadClass(grb + "LinExpr");
    Class<?> intParam = loader.loadClass(grb + "$IntParam");
    Class<?> doubleAttr = loader.loadClass(grb + "$DoubleAttr");
    variable = loader.loadClass(grb + "Var");
    constraint = loader.loadClass(grb + "Constr");
    Class<?> variables = variable.arrayType();
    Class<?> constraints = constraint.arrayType();
    Class<?> real = double.class;
    Class<?> reals = double[].class;

    newEnv = env.getConstructor(boolean.class);
    envSetInt = env.getMethod("set", intParam, int.class);
    envStart = env.getMethod("start");
    envDispose = env.getMethod("dispose");
    newModel = model.getConstructor(env);
    addVar =
        model.getMethod("addVar", real, real, real, char.class, constraints, reals, String.class);
    addConstr = model.getMethod("addConstr", expr, char.class, real, String.class);
    setIntParam = model.getMethod("set", intParam, int.class);
    setDoubleParam = model.getMethod("set", loader.loadClass(grb + "$DoubleParam"), real);
    setOnVars = model.getMethod("set", doubleAttr, variables, reals);
    update = model.getMethod("update");
    optimize = model.getMethod("optimize");
    terminate = model.getMethod("terminate");
    getInt = model.getMethod("get", loader.loadClass(grb + "$IntAttr"));
    getDouble = model.getMethod("get", doubleAttr);
    getOnVars = model.getMethod("get", doubleAttr, variables);
    getOnConstrs = model.getMethod("get", doubleAttr, constraints);
    modelDispose = model.getMethod("dispose");
    newExpr = expr.getConstructor();
    addTerms = expr.getMethod("addTerms", reals, variables);
    errorCode = loader.loadClass(grb + "Exception").getMethod("getErrorCode");
    for (Symbol symbol : Symbol.values()) {
      symbols.put(
          symbol, loader.loadClass(grb + "$" + symbol.type).getField(symbol.constant).get(null));
    }
    Class<?> constants = loader.loadClass(grb);
    version =
        constants.getField("VERSION_MAJOR").get(null)
            + "."
            + constants.getField("VERSION_MINOR").get(null)
            + "."
            + constants.getField("VERSION_TECHNICAL").get(null);
  }

  /** A {@code GRBVar[]}. */
  Object variables(List<Object> items) {
    return items.toArray((Object[]) Array.newInstance(variable, 0));
  }

  /** A {@code GRBConstr[]}. */
  Object constraints(List<Object> items) {
    return items.toArray((Object[]) Array.newInstance(constraint, 0));
  }

  Object create(Constructor<?> constructor, Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw explain(e);
    }
  }

  /** Calls a method. A {@link Symbol} among the arguments stands for Gurobi's constant. */
  Object call(Method method, Object target, Object... arguments) {
    if (arguments.length > 0 && arguments[0] instanceof Symbol symbol) {
      arguments[0] = symbols.get(symbol);
    }
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw explain(e);
    }
  }

  private SolverException explain(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null
        && (cause instanceof InvocationTargetException
            || cause instanceof ExceptionInInitializerError)) {
      cause = cause.getCause();
    }
    String gurobi = "Gurobi " + version;
    String said = " (" + Objects.toString(cause.getMessage(), cause.toString()).strip() + ")";
    if (cause instanceof OutOfMemoryError error) {
      throw error;
    }
    if (cause instanceof LinkageError) {
      return new SolverException(
          gurobi
              + " cannot load its native library"
              + said
              + ". Set GUROBI_HOME to a whole installation and keep gurobi.jar off the class path,"
              + " or add the library's folder to LD_LIBRARY_PATH (PATH on Windows).",
          cause);
    }
    int code = errorCode.getDeclaringClass().isInstance(cause) ? (int) call(errorCode, cause) : 0;
    String problem =
        switch (code) {
          case NO_LICENSE ->
              " has no valid licence"
                  + said
                  + ". Put gurobi.lic in your home folder, or set GRB_LICENSE_FILE to it.";
          case SIZE_LIMIT_EXCEEDED ->
              " has a licence that is too small for this model"
                  + said
                  + ". Set GRB_LICENSE_FILE to a full one, or use --backend ortools.";
          default -> " failed" + (code == 0 ? "" : " with error " + code) + said + ".";
        };
    return new SolverException(gurobi + problem, cause);
  }
}
