# The workspace that save.g left works.
RequireOurs();
Require( W.d * W.x = W.x * W.d + 1, "a saved algebra" );
Require( IPolyReduce( R, R.1, records[3], "lex" ) = 3 * R.2^2, "a new kept record" );
Require( IPolyReduce( R, R.1, records[2], "lex" ) = 2 * R.2^2, "a record that was kept" );
for drec in records do
  Require( Refuses( "another ordering", {} -> IPolyReduce( R, R.1, drec, "grevlex" ) ),
           "a saved record" );
od;
Require( LoadPackage( "ibnp" ), "loading IBNP" );
