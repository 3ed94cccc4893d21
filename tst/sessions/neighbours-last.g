# And before them, and before IBNP.
LoadInvolutive();
neighbours := [ "ibnp", "qpa", "loops", "modules", "kbmag" ];
loaded := Filtered( neighbours, name -> LoadPackage( name, false ) = true );
Require( loaded = neighbours, "loading the neighbours" );
RequireOurs();
