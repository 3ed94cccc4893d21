# IBNP's own 15 test files pass, with IBNP hidden.
files := Concatenation( List( [ "manual", "thesis", "extras" ], function( name )
  local folder;
  folder := DirectoriesPackageLibrary( "ibnp", Concatenation( "tst/", name ) )[1];
  return List( Filtered( DirectoryContents( folder ), file -> EndsWith( file, ".tst" ) ),
               file -> Filename( folder, file ) );
end ) );
Unbind( GAPInfo.PackagesInfo.ibnp );
LoadInvolutive();
Require( Length( files ) = 15, "counting the files" );
Perform( Set( files ), RequireTest );
CommutativeDivision := "Pommaret";
RequireOurs();
