# The package loads after others that use some of its names.
neighbours := [ "qpa", "loops", "modules", "kbmag" ];
loaded := Filtered( neighbours, name -> LoadPackage( name, false ) = true );
LoadInvolutive();
Require( IsSubset( loaded, [ "qpa", "modules" ] ), "loading the neighbours" );
RequireOurs();
