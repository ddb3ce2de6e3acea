<node>
  <interface name="org.example.Store">
    <method name="Put">
      <arg name="key" type="s" direction="in"/>
      <arg name="bytes" type="ay" direction="in"/>
      <arg name="details" type="a{sv}" direction="in"/>
      <arg name="size" type="t" direction="out"/>
      <arg name="details" type="a{sv}" direction="out"/>
    </method>
    <method name="Quit"/>
    <property name="Label" type="s" access="readwrite"/>
    <signal name="Stored">
      <arg name="key" type="s"/>
    </signal>
  </interface>
</node>
