INVOLUTIVE.Walk := { verb, ring, A, polys, from, defaults } -> INVOLUTIVE.Call( verb,
  ring, [ polys ], [ INVOLUTIVE.Ring( A, from, polys ).ordering ], defaults );

InstallGlobalFunction( InvolutiveWalk, function( A, polys, from, to, rest... )
  local ring;
  ring := INVOLUTIVE.Ring( A, to, polys );
  return INVOLUTIVE.Basis( ring,
    INVOLUTIVE.Walk( "walk", ring, A, polys, from, INVOLUTIVE.Division( rest ) ) );
end );

InstallGlobalFunction( InvolutiveGroebnerWalk, { A, polys, from, to } ->
  INVOLUTIVE.List( INVOLUTIVE.Walk( "groebner walk", INVOLUTIVE.Ring( A, to, polys ),
                                    A, polys, from, rec() ) ) );

INVOLUTIVE.ByVariables := function( verb, A, polys, variables, ord )
  local ring;
  ring := INVOLUTIVE.Ring( A, ord, polys );
  return INVOLUTIVE.List( INVOLUTIVE.Call( verb, ring, [ polys ],
                                           [ INVOLUTIVE.Positions( ring, variables ) ], rec() ) );
end;

InstallGlobalFunction( InvolutiveElimination, { A, polys, variables, ord } ->
  INVOLUTIVE.ByVariables( "eliminate", A, polys, variables, ord ) );

InstallGlobalFunction( InvolutiveHomogenised, { A, polys, variable } ->
  INVOLUTIVE.ByVariables( "homogenise", A, polys, [ variable ], INVOLUTIVE.AnyOrdering( A ) ) );

InstallGlobalFunction( InvolutiveDehomogenised, { A, polys, variable } ->
  INVOLUTIVE.ByVariables( "dehomogenise", A, polys, [ variable ], INVOLUTIVE.AnyOrdering( A ) ) );

InstallGlobalFunction( InvolutiveDehomogenisedBasis, function( A, drec, variable, ord )
  local ring, answer, basis;
  ring := INVOLUTIVE.Ring( A, ord, INVOLUTIVE.RequireRecord( drec ).polys );
  answer := INVOLUTIVE.Call( "dehomogenised basis", ring, [ drec.polys ],
    [ INVOLUTIVE.Positions( ring, [ variable ] ) ], rec( division := drec.div ) );
  ring.numbers := [ 1 .. Length( ring.numbers ) - 1 ];
  basis := INVOLUTIVE.Basis( ring, answer.basis );
  basis.completed := answer.completed = 1;
  return basis;
end );
