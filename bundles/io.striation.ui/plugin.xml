<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="study" name="Striation study" file-extensions="fatigue"
        base-type="org.eclipse.core.runtime.xml" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="io.striation.ui.perspective" name="Striation" icon="icons/study.svg"
        class="io.striation.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="io.striation.ui.studyEditor" name="Study Editor" icon="icons/study.svg" extensions="fatigue"
        default="true" class="io.striation.ui.internal.editor.StudyEditor">
      <contentTypeBinding contentTypeId="io.striation.ui.study"/>
    </editor>
  </extension>
  <!-- An outcome goes to the view whose id ends with its type, or else to "other". -->
  <extension point="org.eclipse.ui.views">
    <category id="io.striation.ui.views" name="Striation"/>
    <view id="io.striation.ui.results.stress-path" name="Stress Path" icon="icons/path.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
    <view id="io.striation.ui.results.rainflow-uncertainty" name="Rainflow Uncertainty" icon="icons/rainflow.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
    <view id="io.striation.ui.results.fsoa-life" name="FSOA Life" icon="icons/crack.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
    <view id="io.striation.ui.results.inspection-plan" name="Inspection Planner" icon="icons/inspection.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
    <view id="io.striation.ui.results.damage-map" name="Damage Map" icon="icons/map.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
    <view id="io.striation.ui.results.strain-life" name="Strain Life" icon="icons/loop.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
    <view id="io.striation.ui.results.virtual-sensing" name="Virtual Sensing" icon="icons/sensor.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
    <view id="io.striation.ui.problems" name="Problems" icon="icons/problems.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.editor.ProblemsView"/>
    <view id="io.striation.ui.helpView" name="Help" icon="icons/help.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.help.HelpView"/>
    <view id="io.striation.ui.model" name="Model" icon="icons/model.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.model.ModelView"/>
    <view id="io.striation.ui.results.other" name="Results" icon="icons/analysis.svg"
        category="io.striation.ui.views" class="io.striation.ui.internal.views.ResultView"/>
  </extension>
  <extension id="problem" name="Study Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="io.striation.ui.studyColumn" name="Study"
        class="io.striation.ui.internal.editor.ProblemsView$StudyColumn"/>
    <markerContentGenerator id="io.striation.ui.problems" name="Problems">
      <markerTypeReference id="io.striation.ui.problem"/>
      <markerFieldReference id="io.striation.ui.studyColumn"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/></stylesheet>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="io.striation.ui.new" name="Striation"/>
    <wizard id="io.striation.ui.newWizard" name="Study" icon="icons/study.svg" project="true"
        category="io.striation.ui.new" class="io.striation.ui.internal.wizard.NewStudyWizard">
      <description>Start a fatigue study</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="io.striation.ui.imports" name="Striation"/>
    <wizard id="io.striation.ui.importWizard" name="Stresses and Loads" icon="icons/import.svg"
        category="io.striation.ui.imports" class="io.striation.ui.internal.wizard.ImportWizard">
      <description>Add a solver result, a load history, a stress path or a spectrum to a study.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="io.striation.ui.commands" name="Striation"/>
    <command id="io.striation.ui.newStudy" name="New Study..." categoryId="io.striation.ui.commands"
        defaultHandler="io.striation.ui.internal.wizard.NewStudyHandler">
      <commandParameter id="task" name="Id of the analysis" optional="true"/>
    </command>
    <command id="io.striation.ui.openStudy" name="Open Study..." categoryId="io.striation.ui.commands"
        defaultHandler="io.striation.ui.internal.OpenStudyHandler"/>
    <command id="io.striation.ui.import" name="Import Stresses or Loads..." categoryId="io.striation.ui.commands"
        defaultHandler="io.striation.ui.internal.wizard.ImportHandler"/>
    <command id="io.striation.ui.add" name="Add..." categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.addMaterial" name="Add Material from a Library..." categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.duplicate" name="Duplicate" categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.remove" name="Remove" categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.run" name="Run Study" categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.runSelected" name="Run Selected" categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.stop" name="Stop" categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.report" name="Open Report" categoryId="io.striation.ui.commands"/>
    <command id="io.striation.ui.help" name="Help on the Selection" categoryId="io.striation.ui.commands"
        defaultHandler="io.striation.ui.internal.help.HelpHandler"/>
    <command id="io.striation.ui.tutorial" name="Tutorial" categoryId="io.striation.ui.commands"
        defaultHandler="io.striation.ui.internal.help.HelpHandler"/>
    <command id="io.striation.ui.manual" name="Manual" categoryId="io.striation.ui.commands"
        defaultHandler="io.striation.ui.internal.help.HelpHandler"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="io.striation.ui.inStudy">
      <with variable="activeEditorId"><equals value="io.striation.ui.studyEditor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.add" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.addMaterial" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.duplicate" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.remove" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.run" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.runSelected" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.stop" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="io.striation.ui.report" class="io.striation.ui.internal.editor.StudyHandler">
      <activeWhen><reference definitionId="io.striation.ui.inStudy"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="io.striation.ui.newStudy" icon="icons/study.svg"/>
    <image commandId="io.striation.ui.import" icon="icons/import.svg"/>
    <image commandId="io.striation.ui.add" icon="icons/add.svg"/>
    <image commandId="io.striation.ui.addMaterial" icon="icons/material.svg"/>
    <image commandId="io.striation.ui.duplicate" icon="icons/duplicate.svg"/>
    <image commandId="io.striation.ui.remove" icon="icons/remove.svg"/>
    <image commandId="io.striation.ui.run" icon="icons/run.svg"/>
    <image commandId="io.striation.ui.runSelected" icon="icons/run-selected.svg"/>
    <image commandId="io.striation.ui.stop" icon="icons/stop.svg"/>
    <image commandId="io.striation.ui.report" icon="icons/report.svg"/>
    <image commandId="io.striation.ui.help" icon="icons/help.svg"/>
    <image commandId="io.striation.ui.openStudy" icon="icons/project.svg"/>
  </extension>
</plugin>
