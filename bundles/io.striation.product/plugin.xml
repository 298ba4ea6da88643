<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="io.striation.product.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="io.striation.product.application" name="Striation">
      <property name="appName" value="Striation"/>
      <property name="windowImages" value="platform:/plugin/io.striation.ui/icons/study.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="io.striation.product.welcome" name="Welcome" icon="platform:/plugin/io.striation.ui/icons/study.svg"
        class="io.striation.product.internal.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="io.striation.product.welcome" class="io.striation.product.internal.WelcomeInput"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="io.striation.product.about" name="About Striation"
        defaultHandler="io.striation.product.internal.AboutHandler"/>
    <command id="io.striation.product.theme" name="Theme" defaultHandler="io.striation.product.internal.ThemeHandler">
      <commandParameter id="org.eclipse.ui.commands.radioStateParameter" name="Theme" optional="false"/>
      <state id="org.eclipse.ui.commands.radioState"
          class="org.eclipse.ui.handlers.RadioState:org.eclipse.e4.ui.css.theme.e4_default"/>
    </command>
    <command id="io.striation.product.welcome" name="Welcome and Examples"
        defaultHandler="io.striation.product.internal.WelcomeHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- A scheme of its own, so that these keys win over those of the platform. -->
    <scheme id="io.striation.keys" name="Striation" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="io.striation.ui.newStudy" sequence="M1+N" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.openStudy" sequence="M1+O" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.import" sequence="M1+I" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.addMaterial" sequence="M1+L" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.duplicate" sequence="M1+D" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.run" sequence="M1+R" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.runSelected" sequence="M1+M2+R" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.stop" sequence="M1+." schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.report" sequence="M1+B" schemeId="io.striation.keys"/>
    <key commandId="io.striation.ui.help" sequence="F1" schemeId="io.striation.keys"/>
    <key commandId="org.eclipse.ui.file.saveAs" sequence="M1+M2+S" schemeId="io.striation.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="io.striation.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="striation.file" label="File" mnemonic="F">
        <command commandId="io.striation.ui.newStudy"/>
        <command commandId="io.striation.ui.openStudy"/>
        <command commandId="io.striation.ui.import"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..."/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="striation.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
      </menu>
      <menu id="striation.study" label="Study" mnemonic="S">
        <command commandId="io.striation.ui.add"/>
        <command commandId="io.striation.ui.addMaterial"/>
        <command commandId="io.striation.ui.duplicate"/>
        <command commandId="io.striation.ui.remove"/>
        <separator name="run" visible="true"/>
        <command commandId="io.striation.ui.run"/>
        <command commandId="io.striation.ui.runSelected"/>
        <command commandId="io.striation.ui.stop"/>
        <command commandId="io.striation.ui.report"/>
      </menu>
      <menu id="striation.window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Show View..."/>
        <menu id="striation.theme" label="Theme" mnemonic="T">
          <command commandId="io.striation.product.theme" label="Light" style="radio">
            <parameter name="org.eclipse.ui.commands.radioStateParameter" value="org.eclipse.e4.ui.css.theme.e4_default"/>
          </command>
          <command commandId="io.striation.product.theme" label="Dark" style="radio">
            <parameter name="org.eclipse.ui.commands.radioStateParameter" value="org.eclipse.e4.ui.css.theme.e4_dark"/>
          </command>
        </menu>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout..."/>
      </menu>
      <menu id="striation.help" label="Help" mnemonic="H">
        <command commandId="io.striation.product.welcome"/>
        <command commandId="io.striation.ui.help"/>
        <command commandId="io.striation.ui.tutorial"/>
        <command commandId="io.striation.ui.manual"/>
        <separator name="about" visible="true"/>
        <command commandId="io.striation.product.about"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
