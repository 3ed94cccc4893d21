# And before them, and before IBNP.
LoadInvolutive();
neighbours := [ "ibnp", "qpa", "loops", "modules", "kbmag" ];
loaded := Filtered( neighbours, name -> LoadPackage( name, false ) = true );
Require( IsSubset( loaded, [ "ibnp", "qpa", "modules" ] ), "loading the neighbours" );
RequireOurs();
