<node>
  <!-- The controls of a media player. All times are in microseconds. -->
  <interface name="org.mpris.MediaPlayer2.Player">
    <method name="Play"/>
    <method name="Pause"/>
    <method name="PlayPause"/>
    <!-- Stops, and goes back to the start of the track. -->
    <method name="Stop"/>
    <method name="Next"/>
    <method name="Previous"/>
    <!-- Moves forward or back. Past the end of the track, it goes to the next. -->
    <method name="Seek">
      <arg name="Offset" type="x" direction="in"/>
    </method>
    <!-- Moves to a position. It does nothing if the track has changed, or the position lies outside it. -->
    <method name="SetPosition">
      <arg name="TrackId" type="o" direction="in"/>
      <arg name="Position" type="x" direction="in"/>
    </method>
    <method name="OpenUri">
      <arg name="Uri" type="s" direction="in"/>
    </method>
    <!-- The position has jumped. -->
    <signal name="Seeked">
      <arg name="Position" type="x"/>
    </signal>
    <!-- Playing, Paused or Stopped. -->
    <property name="PlaybackStatus" type="s" access="read"/>
    <!-- About the present track. -->
    <property name="Metadata" type="a{sv}" access="read"/>
    <!-- From 0 for silence; 1 is full volume. -->
    <property name="Volume" type="d" access="readwrite"/>
    <!-- It changes all the time, so clients must ask for it. -->
    <property name="Position" type="x" access="read">
      <annotation name="org.freedesktop.DBus.Property.EmitsChangedSignal" value="false"/>
    </property>
    <property name="Rate" type="d" access="readwrite"/>
    <property name="MinimumRate" type="d" access="read"/>
    <property name="MaximumRate" type="d" access="read"/>
    <property name="CanGoNext" type="b" access="read"/>
    <property name="CanGoPrevious" type="b" access="read"/>
    <property name="CanPlay" type="b" access="read"/>
    <property name="CanPause" type="b" access="read"/>
    <property name="CanSeek" type="b" access="read"/>
    <property name="CanControl" type="b" access="read">
      <annotation name="org.freedesktop.DBus.Property.EmitsChangedSignal" value="false"/>
    </property>
  </interface>
</node>
