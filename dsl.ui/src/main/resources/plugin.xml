<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.rwnt.ui.model" name="rwnt Model" base-type="org.eclipse.core.runtime.text"
                  file-extensions="rwnt" default-charset="UTF-8" priority="high"
                  describer="org.rwnt.ui.internal.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.rwnt.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.rwnt.ui.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.rwnt.ui.model" class="org.rwnt.ui.internal.editor.Coloring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.rwnt.ui.model" class="org.rwnt.ui.internal.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.rwnt.ui.model" class="org.rwnt.ui.internal.editor.Focus"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.rwnt.ui.model" class="org.rwnt.ui.internal.editor.Assist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.rwnt.ui.model" class="org.rwnt.ui.internal.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.rwnt.ui.model" class="org.rwnt.ui.internal.editor.Hovers" id="org.rwnt.ui.hover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.rwnt.ui.model" class="org.rwnt.ui.internal.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.rwnt.ui.definitions" name="rwnt Definition"
                       targetId="org.eclipse.ui.genericeditor.GenericEditor"
                       class="org.rwnt.ui.internal.editor.Definitions"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
             class="org.rwnt.ui.internal.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Problems. The markers are made anew at each start, so none outlives the plug-in. -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="rwnt Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.rwnt.ui.problem" class="org.rwnt.ui.internal.check.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rwnt.ui.internal.Activator$Startup"/>
  </extension>

  <!-- Colours -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.rwnt.ui.colors" label="rwnt"/>
    <colorDefinition id="org.rwnt.ui.color.keyword" categoryId="org.rwnt.ui.colors" label="Keyword" value="127,0,85"/>
    <colorDefinition id="org.rwnt.ui.color.number" categoryId="org.rwnt.ui.colors" label="Number, date or time" value="10,90,160"/>
    <colorDefinition id="org.rwnt.ui.color.string" categoryId="org.rwnt.ui.colors" label="String" value="42,0,255"/>
    <colorDefinition id="org.rwnt.ui.color.comment" categoryId="org.rwnt.ui.colors" label="Comment" value="63,127,95"/>
    <colorDefinition id="org.rwnt.ui.color.job" categoryId="org.rwnt.ui.colors" label="Job name" value="140,80,0"/>
    <colorDefinition id="org.rwnt.ui.color.group" categoryId="org.rwnt.ui.colors" label="Group name" value="0,115,120"/>
    <colorDefinition id="org.rwnt.ui.color.keep" categoryId="org.rwnt.ui.colors" label="Gantt chart: job" value="61,132,198"/>
    <colorDefinition id="org.rwnt.ui.color.repair" categoryId="org.rwnt.ui.colors" label="Gantt chart: repair" value="224,138,30"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.rwnt.ui.editingModel">
      <with variable="activeEditorInput">
        <test property="org.rwnt.ui.isModel" forcePluginActivation="true"/>
      </with>
    </definition>
    <definition id="org.rwnt.ui.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <instanceof value="org.eclipse.core.resources.IFile"/>
            <test property="org.eclipse.core.resources.contentTypeId" value="org.rwnt.ui.model" args="useFilenameOnly"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.rwnt.ui.isModel" namespace="org.rwnt.ui" properties="isModel"
                    type="java.lang.Object" class="org.rwnt.ui.internal.ModelTester"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.rwnt.ui.commands" name="rwnt"/>
    <command id="org.rwnt.ui.solve" categoryId="org.rwnt.ui.commands" name="Solve"
             description="Solve the rwnt model as it is in the editor"/>
    <command id="org.rwnt.ui.format" categoryId="org.rwnt.ui.commands" name="Format"
             description="Format the rwnt model"/>
    <command id="org.rwnt.ui.toggleComment" categoryId="org.rwnt.ui.commands" name="Toggle Comment"
             description="Comment or uncomment the selected lines of the rwnt model"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.rwnt.ui.solve" icon="icons/solve.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.rwnt.ui.solve" class="org.rwnt.ui.internal.solve.SolveHandler">
      <enabledWhen>
        <or>
          <reference definitionId="org.rwnt.ui.editingModel"/>
          <reference definitionId="org.rwnt.ui.modelSelected"/>
        </or>
      </enabledWhen>
    </handler>
    <handler commandId="org.rwnt.ui.format" class="org.rwnt.ui.internal.editor.FormatHandler">
      <enabledWhen><reference definitionId="org.rwnt.ui.editingModel"/></enabledWhen>
    </handler>
    <handler commandId="org.rwnt.ui.toggleComment" class="org.rwnt.ui.internal.editor.ToggleCommentHandler">
      <enabledWhen><reference definitionId="org.rwnt.ui.editingModel"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.rwnt.ui.editing" name="Editing rwnt Models"
             parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.rwnt.ui.solve" sequence="M1+R" contextId="org.rwnt.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rwnt.ui.format" sequence="M1+M2+F" contextId="org.rwnt.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rwnt.ui.toggleComment" sequence="M1+/" contextId="org.rwnt.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rwnt.ui.toggleComment" sequence="M1+M2+C" contextId="org.rwnt.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.rwnt.ui.toolbar" label="rwnt">
        <command commandId="org.rwnt.ui.solve" tooltip="Solve the rwnt Model"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.rwnt.ui.solve">
        <visibleWhen checkEnabled="false"><reference definitionId="org.rwnt.ui.editingModel"/></visibleWhen>
      </command>
      <command commandId="org.rwnt.ui.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.rwnt.ui.editingModel"/></visibleWhen>
      </command>
      <command commandId="org.rwnt.ui.toggleComment">
        <visibleWhen checkEnabled="false"><reference definitionId="org.rwnt.ui.editingModel"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.rwnt.ui.solve">
        <visibleWhen checkEnabled="false"><reference definitionId="org.rwnt.ui.modelSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The view, the wizard and the preferences -->
  <extension point="org.eclipse.ui.views">
    <category id="org.rwnt.ui.views" name="rwnt"/>
    <view id="org.rwnt.ui.result" category="org.rwnt.ui.views" name="Result" icon="icons/model.svg"
          class="org.rwnt.ui.internal.result.ResultView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.rwnt.ui.wizards" name="rwnt"/>
    <wizard id="org.rwnt.ui.newModel" category="org.rwnt.ui.wizards" name="rwnt Model" icon="icons/model.svg"
            class="org.rwnt.ui.internal.NewModelWizard">
      <description>Create a starter model, ready to solve.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.rwnt.ui.newModel"/>
      <viewShortcut id="org.rwnt.ui.result"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.rwnt.ui.preferences" name="rwnt" class="org.rwnt.ui.internal.solve.PreferencePage"/>
  </extension>
</plugin>
