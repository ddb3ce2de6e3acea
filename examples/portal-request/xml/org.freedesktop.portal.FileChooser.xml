<node>
  <!-- org.freedesktop.portal.FileChooser: The part of the file chooser portal that this example uses. -->
  <interface name="org.freedesktop.portal.FileChooser">
    <!--
      OpenFile:
      @handle: The request that will carry the user's answer.

      Puts up a dialog, and returns without waiting for the user.
    -->
    <method name="OpenFile">
      <arg name="parent_window" type="s" direction="in"/>
      <arg name="title" type="s" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <arg name="handle" type="o" direction="out"/>
    </method>
  </interface>
</node>
