# Computes Groebner bases of one-sided ideals and submodules over a free algebra modulo two-sided
# relations.

INVOLUTIVE.Install( InvolutiveModuleBasis, function( A, generators, relations, ord )
  local request, ring;
  if not INVOLUTIVE.IsAlgebraOfWords( A ) then
    INVOLUTIVE.Refuse( A, " is no free associative algebra; elsewhere ",
                       "InvolutiveGroebnerBasis takes vectors" );
  elif generators = [] then
    ring := INVOLUTIVE.Ring( A, ord, relations );
  else
    ring := INVOLUTIVE.Ring( A, ord, generators );
  fi;
  request := rec(
    verb := "module basis",
    ring := ring,
    lists := [ generators ],
    relations := relations,
    settings := rec( side := INVOLUTIVE.Canonical( INVOLUTIVE.Option( "side", "right" ) ) ) );
  request.result := function( answer )
    local basis;
    basis := rec( polys := INVOLUTIVE.MarkedList( ring, answer ), relations := [],
                  side := request.settings.side, rank := INVOLUTIVE.Rank( ring, generators ) );
    if IsBound( answer.relations ) then
      basis.relations := answer.relations;
    fi;
    INVOLUTIVE.RememberVerdict( rec( ring := ring, lists := [ basis.polys ],
      relations := basis.relations, settings := request.settings ), answer.truncated = 0 );
    return basis;
  end;
  return INVOLUTIVE.Call( request );
end );
