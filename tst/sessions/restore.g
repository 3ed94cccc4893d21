# The workspace that save.g left works.
RequireOurs();
Require( W.d * W.x = W.x * W.d + 1, "a saved algebra" );
for drec in records do
  Require( Refuses( "another ordering", {} -> IPolyReduce( R, R.1, drec, "grevlex" ) ),
           "a saved record" );
od;
Require( LoadPackage( "ibnp" ), "loading IBNP" );
