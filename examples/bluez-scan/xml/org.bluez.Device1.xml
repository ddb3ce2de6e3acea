<node>
  <!-- org.bluez.Device1: The part of a remote Bluetooth device that this example uses. -->
  <interface name="org.bluez.Device1">
    <property name="Address" type="s" access="read"/>
    <property name="Alias" type="s" access="readwrite"/>
    <!-- RSSI: The strength of its signal in dBm. Absent until a scan hears the device. -->
    <property name="RSSI" type="n" access="read"/>
  </interface>
</node>
