<node>
  <!-- org.freedesktop.Notifications: The part of the desktop's notification server that this example uses. -->
  <interface name="org.freedesktop.Notifications">
    <!--
      Notify:
      @replaces_id: An earlier notification to replace, or 0.
      @actions: Each button's key, followed by its label.
      @expire_timeout: Milliseconds on screen; 0 is for ever, and -1 leaves it to the server.

      Shows a notification.
    -->
    <method name="Notify">
      <arg name="app_name" type="s" direction="in"/>
      <arg name="replaces_id" type="u" direction="in"/>
      <arg name="app_icon" type="s" direction="in"/>
      <arg name="summary" type="s" direction="in"/>
      <arg name="body" type="s" direction="in"/>
      <arg name="actions" type="as" direction="in"/>
      <arg name="hints" type="a{sv}" direction="in"/>
      <arg name="expire_timeout" type="i" direction="in"/>
      <arg name="id" type="u" direction="out"/>
    </method>
    <signal name="ActionInvoked">
      <arg name="id" type="u"/>
      <arg name="action_key" type="s"/>
    </signal>
    <signal name="NotificationClosed">
      <arg name="id" type="u"/>
      <arg name="reason" type="u"/>
    </signal>
  </interface>
</node>
