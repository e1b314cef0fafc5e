org.glaux.robot.GlauxExplainCommand
org.glaux.robot.GlauxReasonCommand
