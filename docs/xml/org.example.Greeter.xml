<node>
  <interface name="org.example.Greeter">
    <method name="Hello">
      <arg name="name" type="s" direction="in"/>
      <arg name="greeting" type="s" direction="out"/>
    </method>
    <property name="Volume" type="d" access="readwrite"/>
    <property name="Uptime" type="d" access="read">
      <annotation name="org.freedesktop.DBus.Property.EmitsChangedSignal" value="false"/>
    </property>
    <signal name="Greeted">
      <arg name="name" type="s"/>
    </signal>
  </interface>
</node>
