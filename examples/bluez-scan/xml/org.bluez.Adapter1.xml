<node>
  <!-- org.bluez.Adapter1: The part of a Bluetooth adapter that this example uses. -->
  <interface name="org.bluez.Adapter1">
    <method name="SetDiscoveryFilter">
      <arg name="filter" type="a{sv}" direction="in"/>
    </method>
    <method name="StartDiscovery"/>
    <method name="StopDiscovery"/>
    <property name="Powered" type="b" access="readwrite"/>
  </interface>
</node>
