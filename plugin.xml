<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids are stored in users' preferences, so they never change. -->
<plugin>
  <extension id="reasoner" point="org.protege.editor.owl.inference_reasonerfactory">
    <name value="Glaux"/>
    <class value="org.glaux.protege.GlauxReasonerInfo"/>
  </extension>

  <extension id="explanation" point="org.protege.editor.owl.explanation">
    <name value="Glaux"/>
    <class value="org.glaux.protege.GlauxExplanationService"/>
  </extension>

  <extension id="inconsistency" point="org.protege.editor.owl.inconsistentOntologyExplanation">
    <name value="Glaux"/>
    <class value="org.glaux.protege.InconsistencyExplanation"/>
  </extension>

  <extension id="warnings" point="org.protege.editor.owl.ExtraReasonerMenuAction">
    <name value="Show axioms that Glaux set aside"/>
    <toolTip value="Lists the axioms outside OWL 2 DL, with what became of each and why"/>
    <class value="org.glaux.protege.ShowWarningsAction"/>
    <editorKitId value="OWLEditorKit"/>
  </extension>

  <extension id="preferences" point="org.protege.editor.owl.inference_preferences">
    <label value="Glaux"/>
    <class value="org.glaux.protege.GlauxPreferencesPanel"/>
  </extension>
</plugin>
