<node>
  <!-- What every media player says about itself. -->
  <interface name="org.mpris.MediaPlayer2">
    <!-- Brings the player's window to the front, if CanRaise is true. -->
    <method name="Raise"/>
    <!-- Ends the player, if CanQuit is true. -->
    <method name="Quit"/>
    <!-- The name to show to the user. -->
    <property name="Identity" type="s" access="read"/>
    <property name="CanQuit" type="b" access="read"/>
    <property name="CanRaise" type="b" access="read"/>
    <property name="HasTrackList" type="b" access="read"/>
    <property name="SupportedUriSchemes" type="as" access="read"/>
    <property name="SupportedMimeTypes" type="as" access="read"/>
  </interface>
</node>
