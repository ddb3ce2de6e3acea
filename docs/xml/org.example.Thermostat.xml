<node>
  <interface name="org.example.Thermostat">
    <method name="Boost">
      <arg name="minutes" type="u" direction="in"/>
    </method>
    <method name="ReadSensor">
      <arg name="room" type="s" direction="in"/>
      <arg name="celsius" type="d" direction="out"/>
    </method>
    <property name="Target" type="d" access="readwrite"/>
    <signal name="WindowOpened">
      <arg name="room" type="s"/>
    </signal>
  </interface>
</node>
