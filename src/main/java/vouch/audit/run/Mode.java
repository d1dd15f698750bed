package vouch.audit.run;

/** Whether the command prints one solution or all of them. With an objective, either means the best. */
public enum Mode { ONE, ALL }
