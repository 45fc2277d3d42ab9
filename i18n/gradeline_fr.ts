<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>Gradeline</name>
    <message>
      <source>The balance is out by {share} of the input, so no line is more exact than that. Under [OPTIONS], lower ACCURACY and raise TRIALS.</source>
      <translation>Le bilan présente un écart de {share} de l’apport : aucune ligne n’est plus précise que cela. Sous [OPTIONS], réduisez ACCURACY et augmentez TRIALS.</translation>
    </message>
    <message>
      <source>Only tanks supply energy to this network, so it has no input, no C1 and no I3.</source>
      <translation>Seuls des réservoirs fournissent de l’énergie à ce réseau : il n’a donc ni apport, ni C1, ni I3.</translation>
    </message>
    <message>
      <source>Net storage in tanks is {share} of the input. Over a real year it is nil, so the yearly input is not typical. Give a duration (DURATION) long enough for the tanks to end as they began.</source>
      <translation>Le stockage net en réservoir représente {share} de l’apport. Sur une année réelle il est nul : l’apport annuel n’est donc pas représentatif. Indiquez une durée (DURATION) assez longue pour que les réservoirs retrouvent leur niveau initial.</translation>
    </message>
    <message>
      <source>The leak share is added to the model's own emitters and pipe leakage. Do not count leaks twice.</source>
      <translation>La part de fuites s’ajoute aux émetteurs et aux fuites de conduites du modèle. Ne comptez pas les fuites deux fois.</translation>
    </message>
    <message>
      <source>Heads are measured from elevation 0 ({ids}), far below the next node, at {next}. If that 0 stands for a blank, fill it in: the input, C1 and I3 depend on it.</source>
      <translation>Les charges sont mesurées depuis la cote 0 ({ids}), bien en dessous du nœud suivant, à {next}. Si ce 0 est une valeur manquante, renseignez-la : l’apport, C1 et I3 en dépendent.</translation>
    </message>
    <message>
      <source>Natural (gravity)</source>
      <translation>Naturelle (gravité)</translation>
    </message>
    <message>
      <source>Pumps</source>
      <translation>Pompes</translation>
    </message>
    <message>
      <source>Minimum for users</source>
      <translation>Minimum pour les usagers</translation>
    </message>
    <message>
      <source>Excess pressure</source>
      <translation>Excès de pression</translation>
    </message>
    <message>
      <source>Topographic</source>
      <translation>Topographique</translation>
    </message>
    <message>
      <source>Pressure deficit</source>
      <translation>Déficit de pression</translation>
    </message>
    <message>
      <source>Leaks</source>
      <translation>Fuites</translation>
    </message>
    <message>
      <source>Pipe friction</source>
      <translation>Frottement en conduite</translation>
    </message>
    <message>
      <source>Valves and minor losses</source>
      <translation>Vannes et pertes singulières</translation>
    </message>
    <message>
      <source>Sent into reservoirs</source>
      <translation>Envoyée dans les bâches</translation>
    </message>
    <message>
      <source>Net storage in tanks</source>
      <translation>Stockage net en réservoir</translation>
    </message>
    <message>
      <source>Term (key)</source>
      <translation>Poste (clé)</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Poste</translation>
    </message>
    <message>
      <source>Side (in or out)</source>
      <translation>Sens (entrée ou sortie)</translation>
    </message>
    <message>
      <source>Energy (kWh a year)</source>
      <translation>Énergie (kWh par an)</translation>
    </message>
    <message>
      <source>Share of the input (0–1)</source>
      <translation>Part de l’apport (0–1)</translation>
    </message>
    <message>
      <source>Energy per volume delivered (kWh/m³)</source>
      <translation>Énergie par volume livré (kWh/m³)</translation>
    </message>
    <message>
      <source>Kind of node</source>
      <translation>Type de nœud</translation>
    </message>
    <message>
      <source>Elevation (m)</source>
      <translation>Cote (m)</translation>
    </message>
    <message>
      <source>Mean flow to users (L/s)</source>
      <translation>Débit moyen aux usagers (L/s)</translation>
    </message>
    <message>
      <source>Mean leakage (L/s)</source>
      <translation>Débit de fuite moyen (L/s)</translation>
    </message>
    <message>
      <source>Mean pressure (m)</source>
      <translation>Pression moyenne (m)</translation>
    </message>
    <message>
      <source>Lowest pressure (m)</source>
      <translation>Pression la plus basse (m)</translation>
    </message>
    <message>
      <source>Surplus pressure energy (kWh a year)</source>
      <translation>Énergie de pression excédentaire (kWh par an)</translation>
    </message>
    <message>
      <source>Pressure deficit (kWh a year)</source>
      <translation>Déficit de pression (kWh par an)</translation>
    </message>
    <message>
      <source>Energy in leaks (kWh a year)</source>
      <translation>Énergie des fuites (kWh par an)</translation>
    </message>
    <message>
      <source>Net energy supplied (kWh a year)</source>
      <translation>Énergie nette fournie (kWh par an)</translation>
    </message>
    <message>
      <source>Energy lost to friction (kWh a year)</source>
      <translation>Énergie perdue par frottement (kWh par an)</translation>
    </message>
    <message>
      <source>Minor losses (kWh a year)</source>
      <translation>Pertes singulières (kWh par an)</translation>
    </message>
    <message>
      <source>{layer} has no features, or none is selected.</source>
      <translation>{layer} n’a aucune entité, ou aucune n’est sélectionnée.</translation>
    </message>
    <message>
      <source>Built by Gradeline from {layer}</source>
      <translation>Construit par Gradeline à partir de {layer}</translation>
    </message>
    <message>
      <source>{file} has no coordinates, so nothing can be joined to it.</source>
      <translation>{file} n’a pas de coordonnées : rien ne peut y être raccordé.</translation>
    </message>
    <message>
      <source>{file} uses {formula}, so the new pipes do too.</source>
      <translation>{file} utilise {formula} ; les nouvelles conduites aussi.</translation>
    </message>
    <message>
      <source>No feature of {layer} is on the map. Give it as a layer of points.</source>
      <translation>Aucune entité de {layer} n’est sur la carte. Fournissez une couche de points.</translation>
    </message>
    <message>
      <source>These layers come from WNTR, which writes flows in m³/s. Choose that unit (FLOW_UNIT).</source>
      <translation>Ces couches viennent de WNTR, qui écrit les débits en m³/s. Choisissez cette unité (FLOW_UNIT).</translation>
    </message>
    <message>
      <source>{layer} has no id field, so results will be drawn from the model and cannot return to your features. For that, choose a field with a different value for each pipe (PIPE_ID).</source>
      <translation>{layer} n’a pas de champ d’identifiant : les résultats seront dessinés d’après le modèle, sans pouvoir être reportés sur vos entités. Pour cela, choisissez un champ dont la valeur est propre à chaque conduite (PIPE_ID).</translation>
    </message>
    <message>
      <source>The demand spread along the pipes is added to that of the junctions and customers.</source>
      <translation>La demande répartie le long des conduites s’ajoute à celle des nœuds et des abonnés.</translation>
    </message>
    <message>
      <source>The daily pattern averages {mean}, so the mean demand is that many times yours.</source>
      <translation>La modulation journalière vaut {mean} en moyenne : la demande moyenne est donc la vôtre multipliée d’autant.</translation>
    </message>
    <message>
      <source>Layers hold no controls, so no pump or valve responds to the level of a tank.</source>
      <translation>Les couches ne contiennent pas de commandes : aucune pompe ni vanne n’est asservie au niveau d’un réservoir.</translation>
    </message>
    <message>
      <source>The base model has a DEMAND MULTIPLIER, which applies to the new demands too.</source>
      <translation>Le modèle de base a un DEMAND MULTIPLIER, qui s’applique aussi aux nouvelles demandes.</translation>
    </message>
    <message>
      <source>it is negative</source>
      <translation>la valeur est négative</translation>
    </message>
    <message>
      <source>it is none of {words}</source>
      <translation>la valeur n’est pas parmi {words}</translation>
    </message>
    <message>
      <source>the list is cut short, as a Shapefile cuts text at 254 characters; use a GeoPackage</source>
      <translation>la liste est tronquée, car un Shapefile coupe le texte à 254 caractères ; utilisez un GeoPackage</translation>
    </message>
    <message>
      <source>The daily pattern (PATTERN) must be 24 hourly multipliers from midnight, none negative, with spaces between them; or the name of a pattern of the base model.</source>
      <translation>La modulation journalière (PATTERN) doit compter 24 coefficients horaires à partir de minuit, non négatifs et séparés par des espaces, ou être le nom d’une modulation du modèle de base.</translation>
    </message>
    <message>
      <source>Or type one head for all of them (SOURCE_HEAD).</source>
      <translation>Ou saisissez une même charge pour toutes (SOURCE_HEAD).</translation>
    </message>
    <message>
      <source>Choose “{name}” ({parameter}), or add a field “{usual}” that holds it: no field of {layer} has a usual name for it. It has: {fields}.</source>
      <translation>Choisissez « {name} » ({parameter}), ou ajoutez un champ « {usual} » qui contient cette donnée : aucun champ de {layer} ne porte un de ses noms usuels. Champs présents : {fields}.</translation>
    </message>
    <message>
      <source>The base model's pattern “{name}” averages {mean}, so it seems to hold flows and not multipliers. The new demands follow its shape, and their mean is what you gave.</source>
      <translation>La modulation « {name} » du modèle de base vaut {mean} en moyenne : elle semble contenir des débits, et non des coefficients. Les nouvelles demandes suivent sa forme, avec la moyenne que vous avez indiquée.</translation>
    </message>
    <message>
      <source>No junction has a demand, so little or no water will flow. Give a demand field, customers or a total demand.</source>
      <translation>Aucun nœud n’a de demande : il circulera peu d’eau, voire pas du tout. Indiquez un champ de demande, des abonnés ou une demande totale.</translation>
    </message>
    <message>
      <source>The demands add up to {total}, which is not plausible for these pipes. Check that they are in {unit} (FLOW_UNIT).</source>
      <translation>Les demandes totalisent {total}, ce qui n’est pas plausible pour ces conduites. Vérifiez qu’elles sont en {unit} (FLOW_UNIT).</translation>
    </message>
    <message>
      <source>from a field</source>
      <translation>d’après un champ</translation>
    </message>
    <message>
      <source>from Z values</source>
      <translation>d’après les valeurs Z</translation>
    </message>
    <message>
      <source>from the DEM</source>
      <translation>d’après le MNT</translation>
    </message>
    <message>
      <source>from neighbours</source>
      <translation>d’après les voisins</translation>
    </message>
    <message>
      <source>flat ground</source>
      <translation>terrain plat</translation>
    </message>
    <message>
      <source>The DEM has no value at any junction that needs one. Check its CRS.</source>
      <translation>Le MNT n’a de valeur à aucun des nœuds qui en ont besoin. Vérifiez son SCR.</translation>
    </message>
    <message>
      <source>The ground is taken as flat. Friction figures hold, but do not rely on pressures from this model.</source>
      <translation>Le terrain est supposé plat. Les pertes de charge restent valables, mais ne vous fiez pas aux pressions de ce modèle.</translation>
    </message>
    <message>
      <source>Elevations of 0 are taken as unknown where Z, the DEM or the flat ground differs ({count}): {ids}.</source>
      <translation>Les cotes nulles sont tenues pour inconnues là où Z, le MNT ou le terrain plat en diffère ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Elevations of 0 are used as they are ({count}): {ids}. If 0 means unknown, give a DEM or clear them.</source>
      <translation>Les cotes nulles sont utilisées telles quelles ({count}) : {ids}. Si 0 signifie inconnu, fournissez un MNT ou effacez-les.</translation>
    </message>
    <message>
      <source>The highest source, at {head}, lies below most junctions, at about {ground}. A head is an elevation, not a pressure. Check it, and the unit of the elevations.</source>
      <translation>La source la plus haute, à {head}, est sous la plupart des nœuds, situés vers {ground}. Une charge est une cote, non une pression. Vérifiez-la, ainsi que l’unité des cotes.</translation>
    </message>
    <message>
      <source>In “{field}”, {why}. Correct it.</source>
      <translation>Dans « {field} », {why}. Corrigez ce champ.</translation>
    </message>
    <message>
      <source>It has no diameter. Fill it in.</source>
      <translation>Le diamètre manque. Renseignez-le.</translation>
    </message>
    <message>
      <source>It has no diameter. Fill it in, or give one for all such pipes (DEFAULT_DIAMETER).</source>
      <translation>Le diamètre manque. Renseignez-le, ou indiquez-en un pour toutes les conduites dans ce cas (DEFAULT_DIAMETER).</translation>
    </message>
    <message>
      <source>It has no diameter, and is taken to have {value}.</source>
      <translation>Le diamètre manque ; il est pris égal à {value}.</translation>
    </message>
    <message>
      <source>This pipe, and any other with no roughness and no material, counts as new {material}.</source>
      <translation>Cette conduite, comme toute autre sans rugosité ni matériau, est supposée neuve, en {material}.</translation>
    </message>
    <message>
      <source>The material “{value}” is not known, so this pipe and any like it count as new {material}.</source>
      <translation>Le matériau « {value} » est inconnu : cette conduite et ses semblables sont supposées neuves, en {material}.</translation>
    </message>
    <message>
      <source>No field of roughness or material was found, so all pipes count as new ductile iron. Old pipes lose much more head. Choose or add such a field (ROUGHNESS_FIELD or MATERIAL_FIELD).</source>
      <translation>Aucun champ de rugosité ou de matériau n’a été trouvé : toutes les conduites sont supposées en fonte ductile neuve. Les conduites anciennes perdent bien plus de charge. Choisissez ou ajoutez un tel champ (ROUGHNESS_FIELD ou MATERIAL_FIELD).</translation>
    </message>
    <message>
      <source>The reservoir has no head. Fill in the elevation of its water surface.</source>
      <translation>La bâche n’a pas de charge. Renseignez la cote de son plan d’eau.</translation>
    </message>
    <message>
      <source>A tank needs a diameter, and an initial level between its minimum and maximum. Fill them in.</source>
      <translation>Il faut à un réservoir un diamètre, et un niveau initial compris entre son minimum et son maximum. Renseignez-les.</translation>
    </message>
    <message>
      <source>The pump has no curve, duty point or power. Fill in one, or replace the station by a reservoir at its delivery head.</source>
      <translation>La pompe n’a ni courbe, ni point de fonctionnement, ni puissance. Renseignez l’un des trois, ou remplacez la station par une bâche à sa charge de refoulement.</translation>
    </message>
    <message>
      <source>The pump has no curve, so all its power is taken to reach the water. A motor's rating is too high for that.</source>
      <translation>La pompe n’a pas de courbe : toute sa puissance est supposée transmise à l’eau. La puissance nominale d’un moteur est trop élevée pour cela.</translation>
    </message>
    <message>
      <source>The pump is not in service, and is left out. To shut its pipe, write Closed.</source>
      <translation>La pompe n’est pas en service ; elle est écartée. Pour fermer sa conduite, écrivez Closed.</translation>
    </message>
    <message>
      <source>The valve is not in service but is part of a live main, so it is taken as open.</source>
      <translation>La vanne n’est pas en service mais fait partie d’une conduite en eau : elle est supposée ouverte.</translation>
    </message>
    <message>
      <source>The {type} valve has a setting of 0, so it passes no water. Check it.</source>
      <translation>La vanne {type} a une consigne de 0 : elle ne laisse pas passer d’eau. Vérifiez-la.</translation>
    </message>
    <message>
      <source>The valve only isolates, by its type, so its setting is ignored. If it regulates, write PRV or FCV.</source>
      <translation>D’après son type, la vanne ne sert qu’au sectionnement : sa consigne est ignorée. Si elle régule, écrivez PRV ou FCV.</translation>
    </message>
    <message>
      <source>The valve lies at {own} and its junction at {other}, so its setting is shifted to match.</source>
      <translation>La vanne est à la cote {own} et son nœud à {other} : sa consigne est décalée en conséquence.</translation>
    </message>
    <message>
      <source>The {type} valve has no setting. Fill it in.</source>
      <translation>La vanne {type} n’a pas de consigne. Renseignez-la.</translation>
    </message>
    <message>
      <source>The valve has a setting but no type. Fill it in, such as PRV.</source>
      <translation>La vanne a une consigne mais pas de type. Renseignez-le, par exemple PRV.</translation>
    </message>
    <message>
      <source>The customer has no demand, and counts as zero.</source>
      <translation>L’abonné n’a pas de demande ; il compte pour zéro.</translation>
    </message>
    <message>
      <source>The layer names the pattern “{value}” but does not hold it, so it is not used.</source>
      <translation>La couche cite la modulation « {value} » sans la contenir : elle n’est pas utilisée.</translation>
    </message>
    <message>
      <source>The {type} valve has the status Open, so it ignores its setting. To make it regulate, write Active.</source>
      <translation>La vanne {type} a l’état Open : elle ignore sa consigne. Pour qu’elle régule, écrivez Active.</translation>
    </message>
    <message>
      <source>Another pipe has the id {id}. Give each its own, or choose another id field, so that results can return.</source>
      <translation>Une autre conduite a l’identifiant {id}. Donnez à chacune le sien, ou choisissez un autre champ d’identifiant, pour que les résultats puissent y être reportés.</translation>
    </message>
    <message>
      <source>The base model already has a pipe {id}. Give the new pipe another id.</source>
      <translation>Le modèle de base a déjà une conduite {id}. Donnez un autre identifiant à la nouvelle.</translation>
    </message>
    <message>
      <source>Another feature of this layer has the id {id}. The model renames one.</source>
      <translation>Une autre entité de cette couche a l’identifiant {id}. Le modèle en renomme une.</translation>
    </message>
    <message>
      <source>The pipe has no id, so its results cannot return to this feature. Fill it in.</source>
      <translation>La conduite n’a pas d’identifiant : ses résultats ne peuvent pas être reportés sur cette entité. Renseignez-le.</translation>
    </message>
    <message>
      <source>It has no usable geometry, and is left out. Draw it or delete it.</source>
      <translation>L’entité n’a pas de géométrie utilisable ; elle est écartée. Dessinez-la ou supprimez-la.</translation>
    </message>
    <message>
      <source>It has several points. Make one feature of each.</source>
      <translation>L’entité a plusieurs points. Faites-en une par point.</translation>
    </message>
    <message>
      <source>The pipe has no length, and is left out. Redraw it or delete it.</source>
      <translation>La conduite est de longueur nulle ; elle est écartée. Redessinez-la ou supprimez-la.</translation>
    </message>
    <message>
      <source>Its length field says {given}, which is used, but it is drawn {drawn} long. Check it.</source>
      <translation>Son champ de longueur indique {given}, valeur retenue, mais son tracé mesure {drawn}. Vérifiez-le.</translation>
    </message>
    <message>
      <source>Its length field says {given}, which is used, but it is drawn {drawn} long. Is the field in feet?</source>
      <translation>Son champ de longueur indique {given}, valeur retenue, mais son tracé mesure {drawn}. Le champ est-il en pieds ?</translation>
    </message>
    <message>
      <source>It lies on top of {other}, and both carry water. Delete one, unless they are twin mains.</source>
      <translation>Elle est superposée à {other}, et toutes deux sont en eau. Supprimez-en une, sauf s’il s’agit de conduites jumelées.</translation>
    </message>
    <message>
      <source>It ends {gap} from {other} and is not joined to it. If they meet, extend it or raise the tolerance.</source>
      <translation>Elle s’arrête à {gap} de {other} sans y être raccordée. Si elles se rejoignent, prolongez-la ou augmentez la tolérance.</translation>
    </message>
    <message>
      <source>Its end was joined across a gap of {gap}.</source>
      <translation>Son extrémité a été raccordée malgré un écart de {gap}.</translation>
    </message>
    <message>
      <source>The pipe was split here, where something joins it. Its results return as one.</source>
      <translation>La conduite a été coupée ici, au droit d’un raccordement. Ses résultats sont reportés d’un seul tenant.</translation>
    </message>
    <message>
      <source>{other} ends at this outline, so it is joined to it.</source>
      <translation>{other} aboutit à ce contour et y est donc raccordé.</translation>
    </message>
    <message>
      <source>This pipe of the base model was split here. Its first piece keeps its id, status, controls and minor loss.</source>
      <translation>Cette conduite du modèle de base a été coupée ici. Son premier tronçon garde son identifiant, son état, ses commandes et sa perte singulière.</translation>
    </message>
    <message>
      <source>It lies on {other}. They are one junction, with the demand of both.</source>
      <translation>Ce nœud est sur {other}. Ils n’en font qu’un, avec la demande des deux.</translation>
    </message>
    <message>
      <source>It is the base model's junction {other}, to which its demand is added.</source>
      <translation>C’est le nœud {other} du modèle de base, auquel sa demande s’ajoute.</translation>
    </message>
    <message>
      <source>Its demand falls on the reservoir or tank {other}, which cannot have one. Move it.</source>
      <translation>Sa demande tombe sur la bâche ou le réservoir {other}, qui ne peut pas en avoir. Déplacez l’entité.</translation>
    </message>
    <message>
      <source>The network has no source. Give a layer of reservoirs, with a point and a head for each source or station.</source>
      <translation>Le réseau n’a pas de source. Fournissez une couche de bâches, avec un point et une charge par source ou station.</translation>
    </message>
    <message>
      <source>This part ({length} of pipe, {demand} of demand) reaches no reservoir or tank. Join it, or tick “Leave out what reaches no source”.</source>
      <translation>Cette partie ({length} de conduites, {demand} de demande) n’atteint ni bâche ni réservoir. Raccordez-la, ou cochez « Écarter ce qui n’atteint aucune source ».</translation>
    </message>
    <message>
      <source>This part ({length} of pipe, {demand} of demand) reaches no reservoir or tank. A tolerance of {tolerance} m would join it (TOLERANCE).</source>
      <translation>Cette partie ({length} de conduites, {demand} de demande) n’atteint ni bâche ni réservoir. Une tolérance de {tolerance} m la raccorderait (TOLERANCE).</translation>
    </message>
    <message>
      <source>This part ({length} of pipe, {demand} of demand) reaches no source, and is left out.</source>
      <translation>Cette partie ({length} de conduites, {demand} de demande) n’atteint aucune source ; elle est écartée.</translation>
    </message>
    <message>
      <source>It is on no pipe. Move it onto one, raise the tolerance, or tick “Leave out what reaches no source”.</source>
      <translation>L’entité n’est sur aucune conduite. Placez-la sur l’une d’elles, augmentez la tolérance, ou cochez « Écarter ce qui n’atteint aucune source ».</translation>
    </message>
    <message>
      <source>It is {gap} from the nearest pipe. Move it onto one, raise the tolerance, or tick “Leave out what reaches no source”.</source>
      <translation>L’entité est à {gap} de la conduite la plus proche. Placez-la sur une conduite, augmentez la tolérance, ou cochez « Écarter ce qui n’atteint aucune source ».</translation>
    </message>
    <message>
      <source>This source is {gap} from the nearest pipe. Move it onto one, draw a pipe to it, or join sources within {reach} m (SOURCE_DISTANCE).</source>
      <translation>Cette source est à {gap} de la conduite la plus proche. Placez-la sur une conduite, tracez-en une jusqu’à elle, ou raccordez les sources jusqu’à {reach} m (SOURCE_DISTANCE).</translation>
    </message>
    <message>
      <source>This source is joined to {other} by {gap} of new pipe like it. Check it.</source>
      <translation>Cette source est raccordée à {other} par {gap} de conduite neuve semblable. Vérifiez-le.</translation>
    </message>
    <message>
      <source>It is on no pipe, and is left out.</source>
      <translation>L’entité n’est sur aucune conduite ; elle est écartée.</translation>
    </message>
    <message>
      <source>There is no open pipe with a junction to take the customers' demand.</source>
      <translation>Aucune conduite ouverte n’a de nœud pour recevoir la demande des abonnés.</translation>
    </message>
    <message>
      <source>The customer is {gap} from the nearest pipe, {other}. Check it.</source>
      <translation>L’abonné est à {gap} de la conduite la plus proche, {other}. Vérifiez-le.</translation>
    </message>
    <message>
      <source>It is on the base model. Put it on a new pipe, or draw it as a line.</source>
      <translation>L’entité est sur le modèle de base. Placez-la sur une nouvelle conduite, ou dessinez-la comme une ligne.</translation>
    </message>
    <message>
      <source>Its inlet and outlet cannot be told from the pipes here. Move it along one pipe, or draw it as a line.</source>
      <translation>Les conduites ne permettent pas ici de distinguer son amont de son aval. Déplacez-la le long d’une seule conduite, ou dessinez-la comme une ligne.</translation>
    </message>
    <message>
      <source>It lies on {other}. Move them apart, in the order of the flow.</source>
      <translation>L’entité est sur {other}. Écartez-les l’une de l’autre, dans l’ordre de l’écoulement.</translation>
    </message>
    <message>
      <source>It starts and ends at one node. Redraw it from inlet to outlet.</source>
      <translation>Elle commence et finit au même nœud. Redessinez-la de l’amont vers l’aval.</translation>
    </message>
    <message>
      <source>It is a point, so it acts in the direction in which {other} is drawn. If that is wrong, reverse the line.</source>
      <translation>C’est un point : elle agit donc dans le sens du tracé de {other}. Si ce sens est faux, inversez la ligne.</translation>
    </message>
    <message>
      <source>As drawn, it would keep the water from the demands behind it, so it acts towards them. Check it.</source>
      <translation>Telle qu’elle est dessinée, elle priverait d’eau les demandes situées derrière : elle agit donc vers celles-ci. Vérifiez-la.</translation>
    </message>
    <message>
      <source>It pumps from the demands towards a reservoir. If that is wrong, reverse the line.</source>
      <translation>Elle refoule des demandes vers une bâche. Si ce sens est faux, inversez la ligne.</translation>
    </message>
    <message>
      <source>EPANET cannot join this valve directly to a reservoir or tank. Put a short pipe between them.</source>
      <translation>EPANET ne peut pas raccorder cette vanne directement à une bâche ou à un réservoir. Intercalez une courte conduite.</translation>
    </message>
    <message>
      <source>EPANET cannot join this valve directly to the valve {other}. Put a short pipe between them.</source>
      <translation>EPANET ne peut pas raccorder cette vanne directement à la vanne {other}. Intercalez une courte conduite.</translation>
    </message>
    <message>
      <source>It has no elevation. Give an elevation field, Z values, a DEM, or one elevation for flat ground.</source>
      <translation>La cote manque. Indiquez un champ de cote, des valeurs Z, un MNT, ou une cote unique de terrain plat.</translation>
    </message>
    <message>
      <source>No junction in this part has an elevation. Give an elevation field, Z values, a DEM, or one elevation for flat ground.</source>
      <translation>Aucun nœud de cette partie n’a de cote. Indiquez un champ de cote, des valeurs Z, un MNT, ou une cote unique de terrain plat.</translation>
    </message>
    <message>
      <source>No junction has an elevation, so all are put at 0. Friction figures hold, but pressures mean nothing. For those, give an elevation field, Z values or a DEM.</source>
      <translation>Aucun nœud n’a de cote : tous sont placés à 0. Les pertes de charge restent valables, mais les pressions n’ont aucun sens. Pour les obtenir, indiquez un champ de cote, des valeurs Z ou un MNT.</translation>
    </message>
    <message>
      <source>The junction here has no elevation; {value} was estimated from its neighbours.</source>
      <translation>Ce nœud n’a pas de cote ; elle a été estimée à {value} d’après ses voisins.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Gravité</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Couche</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Entité</translation>
    </message>
    <message>
      <source>Problem and cure</source>
      <translation>Problème et remède</translation>
    </message>
    <message>
      <source>(More of this kind: {count}.)</source>
      <translation>(Autres cas de ce type : {count}.)</translation>
    </message>
    <message>
      <source>a speed is relative, with 1 for that of the curve</source>
      <translation>une vitesse est relative, 1 étant celle de la courbe</translation>
    </message>
    <message>
      <source>a pump's head must be positive and fall as its flow rises</source>
      <translation>la HMT d’une pompe doit être positive et décroître quand le débit augmente</translation>
    </message>
    <message>
      <source>it does not span the tank's levels</source>
      <translation>la courbe ne couvre pas les niveaux du réservoir</translation>
    </message>
    <message>
      <source>two of its points have the same first value</source>
      <translation>deux de ses points ont la même première valeur</translation>
    </message>
    <message>
      <source>no network lies at that elevation</source>
      <translation>aucun réseau ne se trouve à cette cote</translation>
    </message>
    <message>
      <source>If it is the wrong field, choose another (DIAMETER_FIELD).</source>
      <translation>Si ce n’est pas le bon champ, choisissez-en un autre (DIAMETER_FIELD).</translation>
    </message>
    <message>
      <source>Pipes that take their roughness from their material: {count}. These are the values of new pipe; old iron loses much more head.</source>
      <translation>Conduites dont la rugosité est déduite du matériau : {count}. Ce sont des valeurs de conduite neuve ; la fonte ancienne perd bien plus de charge.</translation>
    </message>
    <message>
      <source>The roughness is read in metres, as WNTR writes it.</source>
      <translation>La rugosité est lue en mètres, comme l’écrit WNTR.</translation>
    </message>
    <message>
      <source>{file} uses {formula}, and {where} does not hold roughness of that kind. Convert it, or give the new pipes a material in its place.</source>
      <translation>{file} utilise {formula}, et {where} ne contient pas de rugosité de ce type. Convertissez-la, ou donnez plutôt un matériau aux nouvelles conduites.</translation>
    </message>
    <message>
      <source>This needs {package}: pip install {package}</source>
      <translation>Il faut {package} : pip install {package}</translation>
    </message>
    <message>
      <source>{share} of the length ({length}) reaches no source, and is left out.</source>
      <translation>Linéaire qui n’atteint aucune source, et qui est écarté : {share} ({length}).</translation>
    </message>
    <message>
      <source>No model was built. Errors to correct: {count}. The layer of problems shows each one on the map.</source>
      <translation>Aucun modèle n’a été construit. Erreurs à corriger : {count}. La couche des problèmes les montre toutes sur la carte.</translation>
    </message>
    <message>
      <source>Added to {file}. Pipes: {pipes} ({length}). Demand: {demand}.</source>
      <translation>Ajout à {file}. Conduites : {pipes} ({length}). Demande : {demand}.</translation>
    </message>
    <message>
      <source>The model is built. Pipes: {pipes} ({length}). Demand: {demand}.</source>
      <translation>Le modèle est construit. Conduites : {pipes} ({length}). Demande : {demand}.</translation>
    </message>
    <message>
      <source>A tolerance of {tolerance} m (TOLERANCE) would join {share} of the length that reaches no source.</source>
      <translation>Une tolérance de {tolerance} m (TOLERANCE) raccorderait {share} du linéaire qui n’atteint aucune source.</translation>
    </message>
    <message>
      <source>Demand pattern</source>
      <translation>Modulation de la demande</translation>
    </message>
    <message>
      <source>Minor loss</source>
      <translation>Perte singulière</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>État</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Cote</translation>
    </message>
    <message>
      <source>Height above the ground</source>
      <translation>Hauteur au-dessus du sol</translation>
    </message>
    <message>
      <source>Start node</source>
      <translation>Nœud initial</translation>
    </message>
    <message>
      <source>End node</source>
      <translation>Nœud final</translation>
    </message>
    <message>
      <source>Field with the pipe ids</source>
      <translation>Champ des identifiants de conduite</translation>
    </message>
    <message>
      <source>Pipes: inner diameter</source>
      <translation>Conduites : diamètre intérieur</translation>
    </message>
    <message>
      <source>Pipes: roughness</source>
      <translation>Conduites : rugosité</translation>
    </message>
    <message>
      <source>Pipes: material</source>
      <translation>Conduites : matériau</translation>
    </message>
    <message>
      <source>Pipes: length</source>
      <translation>Conduites : longueur</translation>
    </message>
    <message>
      <source>Pipes: status (Open, Closed or CV)</source>
      <translation>Conduites : état (Open, Closed ou CV)</translation>
    </message>
    <message>
      <source>Check valve</source>
      <translation>Clapet anti-retour</translation>
    </message>
    <message>
      <source>Junctions: id</source>
      <translation>Nœuds : identifiant</translation>
    </message>
    <message>
      <source>Junctions: elevation</source>
      <translation>Nœuds : cote</translation>
    </message>
    <message>
      <source>Junctions: demand</source>
      <translation>Nœuds : demande</translation>
    </message>
    <message>
      <source>Emitter coefficient</source>
      <translation>Coefficient d’émetteur</translation>
    </message>
    <message>
      <source>Reservoirs: id</source>
      <translation>Bâches : identifiant</translation>
    </message>
    <message>
      <source>Reservoirs: head (elevation of the water surface)</source>
      <translation>Bâches : charge (cote du plan d’eau)</translation>
    </message>
    <message>
      <source>Head pattern</source>
      <translation>Modulation de la charge</translation>
    </message>
    <message>
      <source>Tanks: id</source>
      <translation>Réservoirs : identifiant</translation>
    </message>
    <message>
      <source>Tanks: elevation of the floor</source>
      <translation>Réservoirs : cote du radier</translation>
    </message>
    <message>
      <source>Tanks: initial level above the floor</source>
      <translation>Réservoirs : niveau initial au-dessus du radier</translation>
    </message>
    <message>
      <source>Tanks: minimum level</source>
      <translation>Réservoirs : niveau minimal</translation>
    </message>
    <message>
      <source>Tanks: maximum level</source>
      <translation>Réservoirs : niveau maximal</translation>
    </message>
    <message>
      <source>Tanks: diameter (m or ft)</source>
      <translation>Réservoirs : diamètre (m ou ft)</translation>
    </message>
    <message>
      <source>Minimum volume</source>
      <translation>Volume minimal</translation>
    </message>
    <message>
      <source>Volume curve</source>
      <translation>Courbe de volume</translation>
    </message>
    <message>
      <source>Overflow</source>
      <translation>Trop-plein</translation>
    </message>
    <message>
      <source>Pumps: id</source>
      <translation>Pompes : identifiant</translation>
    </message>
    <message>
      <source>Pumps: curve, as [(flow, head), …]</source>
      <translation>Pompes : courbe, sous la forme [(débit, HMT), …]</translation>
    </message>
    <message>
      <source>Pumps: duty flow</source>
      <translation>Pompes : débit nominal</translation>
    </message>
    <message>
      <source>Pumps: duty head</source>
      <translation>Pompes : HMT nominale</translation>
    </message>
    <message>
      <source>Pumps: power given to the water</source>
      <translation>Pompes : puissance transmise à l’eau</translation>
    </message>
    <message>
      <source>Pump type</source>
      <translation>Type de pompe</translation>
    </message>
    <message>
      <source>Relative speed</source>
      <translation>Vitesse relative</translation>
    </message>
    <message>
      <source>Speed pattern</source>
      <translation>Modulation de la vitesse</translation>
    </message>
    <message>
      <source>Valves: id</source>
      <translation>Vannes : identifiant</translation>
    </message>
    <message>
      <source>Valves: type</source>
      <translation>Vannes : type</translation>
    </message>
    <message>
      <source>Valves: setting</source>
      <translation>Vannes : consigne</translation>
    </message>
    <message>
      <source>Valves: status (Active, Open or Closed)</source>
      <translation>Vannes : état (Active, Open ou Closed)</translation>
    </message>
    <message>
      <source>Valve diameter</source>
      <translation>Diamètre de la vanne</translation>
    </message>
    <message>
      <source>Pressure setting</source>
      <translation>Consigne de pression</translation>
    </message>
    <message>
      <source>Flow setting</source>
      <translation>Consigne de débit</translation>
    </message>
    <message>
      <source>Throttle setting</source>
      <translation>Consigne d’étranglement</translation>
    </message>
    <message>
      <source>Head-loss curve</source>
      <translation>Courbe de perte de charge</translation>
    </message>
    <message>
      <source>Customer id</source>
      <translation>Identifiant de l’abonné</translation>
    </message>
    <message>
      <source>Customers: demand</source>
      <translation>Abonnés : demande</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Pression</translation>
    </message>
    <message>
      <source>Depth below the ground</source>
      <translation>Profondeur sous le sol</translation>
    </message>
    <message>
      <source>The model was not solved to check it, as no solver is installed yet.</source>
      <translation>Le modèle n’a pas été vérifié par un calcul, car aucun solveur n’est encore installé.</translation>
    </message>
    <message>
      <source>Valves that pass no water, as the head at their outlet is up to {head} above that at their inlet: {ids}. If one is drawn against the flow, reverse it.</source>
      <translation>Vannes qui ne laissent pas passer d’eau, leur charge aval dépassant leur charge amont (jusqu’à {head}) : {ids}. Si l’une est dessinée à contre-courant, inversez-la.</translation>
    </message>
    <message>
      <source>the bursts</source>
      <translation>la couche des casses</translation>
    </message>
    <message>
      <source>No pipe of {layer} is in service and has a length.</source>
      <translation>Aucune conduite de {layer} n’est à la fois en service et pourvue d’une longueur.</translation>
    </message>
    <message>
      <source>Choose at most {count} other factors (FACTOR_FIELDS).</source>
      <translation>Choisissez au plus {count} autres facteurs (FACTOR_FIELDS).</translation>
    </message>
    <message>
      <source>Bursts in the record</source>
      <translation>Casses observées</translation>
    </message>
    <message>
      <source>Expected bursts a year</source>
      <translation>Casses prévues par an</translation>
    </message>
    <message>
      <source>Expected bursts (per km a year)</source>
      <translation>Casses prévues (par km et par an)</translation>
    </message>
    <message>
      <source>Probability of a burst in the forecast's years</source>
      <translation>Probabilité de casse sur les années de prévision</translation>
    </message>
    <message>
      <source>Yearly rise in bursts, as a fraction</source>
      <translation>Hausse annuelle des casses, en fraction</translation>
    </message>
    <message>
      <source>Bursts a year of a new pipe in its place</source>
      <translation>Casses par an d’une conduite neuve à sa place</translation>
    </message>
    <message>
      <source>Rank by burst rate</source>
      <translation>Rang par taux de casse</translation>
    </message>
    <message>
      <source>Dates of its latest bursts</source>
      <translation>Dates de ses dernières casses</translation>
    </message>
    <message>
      <source>Row of the log</source>
      <translation>Ligne de l’historique</translation>
    </message>
    <message>
      <source>Why it is not used, as a code</source>
      <translation>Motif du rejet, en code</translation>
    </message>
    <message>
      <source>Why it is not used</source>
      <translation>Motif du rejet</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Matériau</translation>
    </message>
    <message>
      <source>Decade laid</source>
      <translation>Décennie de pose</translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation>Conduites</translation>
    </message>
    <message>
      <source>Length (km)</source>
      <translation>Longueur (km)</translation>
    </message>
    <message>
      <source>Bursts in the record (per km a year)</source>
      <translation>Casses observées (par km et par an)</translation>
    </message>
    <message>
      <source>Back-test: bursts forecast</source>
      <translation>Test rétrospectif : casses prévues</translation>
    </message>
    <message>
      <source>Back-test: bursts that came</source>
      <translation>Test rétrospectif : casses survenues</translation>
    </message>
    <message>
      <source>Share of the length, worst first</source>
      <translation>Part du linéaire, les pires d’abord</translation>
    </message>
    <message>
      <source>Share of the later bursts, by this forecast</source>
      <translation>Part des casses ultérieures, selon cette prévision</translation>
    </message>
    <message>
      <source>Share of the later bursts, oldest first</source>
      <translation>Part des casses ultérieures, par ancienneté</translation>
    </message>
    <message>
      <source>Share of the later bursts, by past bursts</source>
      <translation>Part des casses ultérieures, selon les casses passées</translation>
    </message>
    <message>
      <source>The record cannot start in {first} (RECORD_FROM) and end in {last} (RECORD_TO).</source>
      <translation>L’observation ne peut pas commencer en {first} (RECORD_FROM) et finir en {last} (RECORD_TO).</translation>
    </message>
    <message>
      <source>The pipes are only {length} long on average. If their lengths are in km or miles, the forecast is wrong: choose that unit (LENGTH_UNIT).</source>
      <translation>Les conduites ne mesurent que {length} en moyenne. Si leurs longueurs sont en km ou en miles, la prévision est fausse : choisissez cette unité (LENGTH_UNIT).</translation>
    </message>
    <message>
      <source>The log has no burst on a main in the years of the record, so it is not used.</source>
      <translation>L’historique ne compte aucune casse sur conduite pendant la période d’observation : il n’est pas utilisé.</translation>
    </message>
    <message>
      <source>With no burst log, these are the published rates by material for the USA and Canada (Barfuss, 2023). Yours may be several times higher or lower, and nothing tells one pipe of a material from another.</source>
      <translation>Faute d’historique des casses, ce sont les taux par matériau publiés pour les États-Unis et le Canada (Barfuss, 2023). Les vôtres peuvent être plusieurs fois plus forts ou plus faibles, et rien ne distingue deux conduites d’un même matériau.</translation>
    </message>
    <message>
      <source>These materials take the rate of all materials together: {names}.</source>
      <translation>Ces matériaux prennent le taux tous matériaux confondus : {names}.</translation>
    </message>
    <message>
      <source>The log is thin (bursts used: {count}; years: {years}), so the forecast leans on published rates.</source>
      <translation>L’historique est mince (casses utilisées : {count} ; années : {years}) : la prévision s’appuie sur les taux publiés.</translation>
    </message>
    <message>
      <source>The record ends in {year}, and the forecast starts there. Add the later bursts.</source>
      <translation>La période d’observation finit en {year}, et la prévision part de là. Ajoutez les casses plus récentes.</translation>
    </message>
    <message>
      <source>Pipes laid after {year}, where you end the record, are forecast too ({count}). To get the forecast of that time, leave them out of the mains.</source>
      <translation>Les conduites posées après {year}, où vous arrêtez l’observation, ont aussi une prévision ({count}). Pour obtenir la prévision de l’époque, retirez-les des conduites.</translation>
    </message>
    <message>
      <source>{share} of the length has no year laid (INSTALLED_FIELD). There, the bursts of a pipe that was replaced count against the new one.</source>
      <translation>L’année de pose manque sur {share} du linéaire (INSTALLED_FIELD). Les casses d’une conduite remplacée y sont imputées à la nouvelle.</translation>
    </message>
    <message>
      <source>{share} of the length has no material (MATERIAL_FIELD).</source>
      <translation>Le matériau manque sur {share} du linéaire (MATERIAL_FIELD).</translation>
    </message>
    <message>
      <source>If one of your factors ({names}) was worked out from the bursts, as condition scores often are, the back-test looks better than the forecast is.</source>
      <translation>Si l’un de vos facteurs ({names}) a été calculé à partir des casses, comme souvent les notes d’état, le test rétrospectif flatte la prévision.</translation>
    </message>
    <message>
      <source>The linings in {where} are taken as structural, so earlier bursts no longer count against these pipes ({count}): {ids}. Cement mortar stops no bursts: if it is that, say so in a field such as lining_type, or in the table of your own words (VOCABULARY).</source>
      <translation>Dans {where}, les chemisages sont tenus pour structurants : les casses antérieures ne comptent donc plus pour ces conduites ({count}) : {ids}. Le mortier de ciment n’empêche aucune casse : si c’en est, précisez-le dans un champ tel que lining_type, ou dans la table de votre vocabulaire (VOCABULARY).</translation>
    </message>
    <message>
      <source>Pipes that are lined, by {where}, but have no year of lining keep all their bursts ({count}): {ids}. If those came before the lining, their forecast is too high: give the year (LINED_FIELD).</source>
      <translation>Les conduites chemisées selon {where}, mais sans année de chemisage, gardent toutes leurs casses ({count}) : {ids}. Si celles-ci précèdent le chemisage, leur prévision est trop élevée : indiquez l’année (LINED_FIELD).</translation>
    </message>
    <message>
      <source>Highest pressure (m)</source>
      <translation>Pression la plus haute (m)</translation>
    </message>
    <message>
      <source>Pressure against its limits</source>
      <translation>Pression par rapport à ses limites</translation>
    </message>
    <message>
      <source>Pipe that causes the low pressure</source>
      <translation>Conduite à l’origine de la faible pression</translation>
    </message>
    <message>
      <source>Available fire flow (L/s)</source>
      <translation>Débit d’incendie disponible (L/s)</translation>
    </message>
    <message>
      <source>Needed fire flow (L/s)</source>
      <translation>Débit d’incendie requis (L/s)</translation>
    </message>
    <message>
      <source>Node that limits the fire flow</source>
      <translation>Nœud qui limite le débit d’incendie</translation>
    </message>
    <message>
      <source>Pipe that limits the fire flow</source>
      <translation>Conduite qui limite le débit d’incendie</translation>
    </message>
    <message>
      <source>Fire flow that draws a vacuum (L/s)</source>
      <translation>Débit d’incendie créant une dépression (L/s)</translation>
    </message>
    <message>
      <source>Passes (1 = yes)</source>
      <translation>Conforme (1 = oui)</translation>
    </message>
    <message>
      <source>Hydrants that fail</source>
      <translation>Poteaux non conformes</translation>
    </message>
    <message>
      <source>Nodes with low pressure</source>
      <translation>Nœuds à faible pression</translation>
    </message>
    <message>
      <source>Peak flow (L/s)</source>
      <translation>Débit de pointe (L/s)</translation>
    </message>
    <message>
      <source>Peak velocity (m/s)</source>
      <translation>Vitesse de pointe (m/s)</translation>
    </message>
    <message>
      <source>Its share of the pressure lost (0–1)</source>
      <translation>Sa part de la pression perdue (0–1)</translation>
    </message>
    <message>
      <source>Least fire flow available (L/s)</source>
      <translation>Plus faible débit d’incendie disponible (L/s)</translation>
    </message>
    <message>
      <source>Nodes, the worst first</source>
      <translation>Nœuds, les pires d’abord</translation>
    </message>
    <message>
      <source>Hour of the run</source>
      <translation>Heure de simulation</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Début</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Fin</translation>
    </message>
    <message>
      <source>Flow, in the direction drawn (L/s)</source>
      <translation>Débit, dans le sens du tracé (L/s)</translation>
    </message>
    <message>
      <source>Velocity (m/s)</source>
      <translation>Vitesse (m/s)</translation>
    </message>
    <message>
      <source>Lesser pressure of its two ends (m)</source>
      <translation>Pression à l’extrémité où elle est la plus basse (m)</translation>
    </message>
    <message>
      <source>Pressure at the start (m)</source>
      <translation>Pression au nœud initial (m)</translation>
    </message>
    <message>
      <source>Pressure at the end (m)</source>
      <translation>Pression au nœud final (m)</translation>
    </message>
    <message>
      <source>In a model as large as {file}, our limit is {limit} hydrants at a time. Give a layer of hydrants (HYDRANTS), and select those of one district.</source>
      <translation>Dans un modèle aussi grand que {file}, notre limite est de {limit} poteaux à la fois. Fournissez une couche de poteaux d’incendie (HYDRANTS), et sélectionnez ceux d’un seul secteur.</translation>
    </message>
    <message>
      <source>The layer of hours would have {count} features, one for each pipe and hour; our limit is {limit}. Simulate {hours} hours or fewer (DURATION), or leave that output out (HOURS_OUTPUT).</source>
      <translation>La couche horaire aurait {count} entités, une par conduite et par heure ; notre limite est de {limit}. Simulez au plus {hours} heures (DURATION), ou renoncez à cette sortie (HOURS_OUTPUT).</translation>
    </message>
    <message>
      <source>The maximum pressure (MAX_PRESSURE) is {high}; it must be above the minimum, {low}.</source>
      <translation>La pression maximale (MAX_PRESSURE) vaut {high} ; elle doit dépasser le minimum, {low}.</translation>
    </message>
    <message>
      <source>Nodes with demand that are under the fire pressure of {pressure} even with no fire ({count}): {ids}. They are not counted as limits on other hydrants, whose fires may lower them further.</source>
      <translation>Nœuds avec demande qui sont sous la pression résiduelle de {pressure} même sans incendie ({count}) : {ids}. Ils ne sont pas comptés comme limites pour les autres poteaux, dont le puisage peut encore abaisser leur pression.</translation>
    </message>
    <message>
      <source>The model has more than one solution at its peak. Solved afresh, it gives other pressures than in its run at {count} nodes ({ids}), and the fire flows rest on those. Check pumps that are given only a power, and tanks that are empty or full.</source>
      <translation>Le modèle a plusieurs solutions à la pointe. Recalculé à partir de zéro, il donne d’autres pressions que dans sa simulation en {count} nœuds ({ids}), et les débits d’incendie reposent sur elles. Vérifiez les pompes définies par leur seule puissance, et les réservoirs vides ou pleins.</translation>
    </message>
    <message>
      <source>Hydrants that pass, but whose fire would draw a vacuum at a node with no customers, such as a high point or a pump's inlet ({count}): {ids}. Count on no more than their “vacuum_lps”. The tools that plan works take them as failing.</source>
      <translation>Poteaux conformes, mais dont le puisage mettrait en dépression un nœud sans abonnés, tel qu’un point haut ou l’aspiration d’une pompe ({count}) : {ids}. Ne comptez pas sur plus que leur « vacuum_lps ». Les outils qui planifient des travaux les tiennent pour non conformes.</translation>
    </message>
    <message>
      <source>Hydrants whose flow ends abruptly, with pressure to spare ({count}): {ids}. At a little more, a valve or a control shuts off the supply, or EPANET finds no solution. Check the valves and pumps that feed them.</source>
      <translation>Poteaux dont le débit plafonne brusquement, alors qu’il reste de la pression ({count}) : {ids}. Un peu au-delà, une vanne ou une commande coupe l’alimentation, ou EPANET ne trouve pas de solution. Vérifiez les vannes et les pompes qui les alimentent.</translation>
    </message>
    <message>
      <source>Nodes whose low pressure no wider pipe would cure ({count}): {ids}. They lie too high for the tank, pump or valve that feeds them. Check their elevations; if those are right, they need more head.</source>
      <translation>Nœuds dont aucune conduite plus grosse ne corrigerait la faible pression ({count}) : {ids}. Ils sont trop hauts pour le réservoir, la pompe ou la vanne qui les alimente. Vérifiez leurs cotes ; si elles sont justes, il leur faut plus de charge.</translation>
    </message>
    <message>
      <source>So many nodes have low pressure that {count} of them are not traced to a pipe.</source>
      <translation>Les nœuds à faible pression sont si nombreux que, pour {count} d’entre eux, la conduite en cause n’est pas recherchée.</translation>
    </message>
    <message>
      <source>the valves</source>
      <translation>la couche des vannes</translation>
    </message>
    <message>
      <source>the customers</source>
      <translation>la couche des abonnés</translation>
    </message>
    <message>
      <source>the sources</source>
      <translation>la couche des sources</translation>
    </message>
    <message>
      <source>the hydrants</source>
      <translation>la couche des poteaux d’incendie</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Champ</translation>
    </message>
    <message>
      <source>Taken for</source>
      <translation>Lu comme</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Entités</translation>
    </message>
    <message>
      <source>Taken to mean</source>
      <translation>Sens retenu</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>Origine</translation>
    </message>
    <message>
      <source>Material as read</source>
      <translation>Matériau lu</translation>
    </message>
    <message>
      <source>Year laid as read</source>
      <translation>Année de pose lue</translation>
    </message>
    <message>
      <source>Taken as</source>
      <translation>État retenu</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Inconnu</translation>
    </message>
    <message>
      <source>Check the bursts that match no main ({count}; {share}). If their pipes were renumbered, give them the new ids. If their pipes are gone, nothing needs correcting.</source>
      <translation>Vérifiez les casses qui ne correspondent à aucune conduite ({count} ; {share}). Si leurs conduites ont été renumérotées, donnez-leur les nouveaux identifiants. Si leurs conduites n’existent plus, il n’y a rien à corriger.</translation>
    </message>
    <message>
      <source>Say what {values} in {where} means. It is not understood, and covers {share} of the layer.</source>
      <translation>Précisez le sens de {values} dans {where}. Ce contenu n’est pas reconnu, et concerne {share} de la couche.</translation>
    </message>
    <message>
      <source>Say whether {where} is the number of customers. Until then each feature counts as one.</source>
      <translation>Précisez si {where} donne le nombre d’abonnés. D’ici là, chaque entité compte pour un.</translation>
    </message>
    <message>
      <source>Say what {where} holds. It is not read, and could change the results.</source>
      <translation>Précisez ce que contient {where}. Ce champ n’est pas lu, et pourrait changer les résultats.</translation>
    </message>
    <message>
      <source>Say what {values} in {where} means. That field is not read, and could change {share} of the layer.</source>
      <translation>Précisez le sens de {values} dans {where}. Ce champ n’est pas lu, et pourrait changer {share} de la couche.</translation>
    </message>
    <message>
      <source>Fill in the diameter of {share} of the mains' length.</source>
      <translation>Renseignez le diamètre sur {share} du linéaire des conduites.</translation>
    </message>
    <message>
      <source>Fill in the material of {share} of the mains' length.</source>
      <translation>Renseignez le matériau sur {share} du linéaire des conduites.</translation>
    </message>
    <message>
      <source>Fill in the year laid of {share} of the mains' length.</source>
      <translation>Renseignez l’année de pose sur {share} du linéaire des conduites.</translation>
    </message>
    <message>
      <source>Assign {layer} its CRS. Until then its coordinates are taken as metres.</source>
      <translation>Attribuez son SCR à {layer}. D’ici là, ses coordonnées sont lues en mètres.</translation>
    </message>
    <message>
      <source>Join the {share} of the length that reaches no source, or add its source: see the problems.</source>
      <translation>Raccordez les {share} du linéaire qui n’atteignent aucune source, ou ajoutez leur source : voyez les problèmes.</translation>
    </message>
    <message>
      <source>Join the {share} of the length that is apart from the rest: see the problems.</source>
      <translation>Raccordez les {share} du linéaire qui sont séparés du reste : voyez les problèmes.</translation>
    </message>
    <message>
      <source>Give a date and a pipe or a place to the bursts that have none ({count}; {share}).</source>
      <translation>Donnez une date, et une conduite ou une position, aux casses qui n’en ont pas ({count} ; {share}).</translation>
    </message>
    <message>
      <source>Move the valves that are on no main in service onto theirs ({count}; {share}).</source>
      <translation>Replacez sur leur conduite les vannes qui ne sont sur aucune conduite en service ({count} ; {share}).</translation>
    </message>
    <message>
      <source>Check the places of the customers that are near no main ({count}; {share}).</source>
      <translation>Vérifiez la position des abonnés éloignés de toute conduite ({count} ; {share}).</translation>
    </message>
    <message>
      <source>Move the sources that are near no main onto those that they feed ({count}; {share}).</source>
      <translation>Placez les sources éloignées de toute conduite sur celles qu’elles alimentent ({count} ; {share}).</translation>
    </message>
    <message>
      <source>Check the places of the hydrants that are near no main ({count}; {share}).</source>
      <translation>Vérifiez la position des poteaux éloignés de toute conduite ({count} ; {share}).</translation>
    </message>
    <message>
      <source>Snap the pipe ends that stop just short of another main ({count}).</source>
      <translation>Accrochez les extrémités qui s’arrêtent juste avant une autre conduite ({count}).</translation>
    </message>
    <message>
      <source>The mains are not drawn as lines.</source>
      <translation>Les conduites ne sont pas dessinées sous forme de lignes.</translation>
    </message>
    <message>
      <source>No burst log is given, so published rates would stand in for your own.</source>
      <translation>Aucun historique des casses n’est fourni : des taux publiés remplaceraient les vôtres.</translation>
    </message>
    <message>
      <source>No valves are given.</source>
      <translation>Aucune vanne n’est fournie.</translation>
    </message>
    <message>
      <source>No source in service is known.</source>
      <translation>Aucune source en service n’est connue.</translation>
    </message>
    <message>
      <source>No customers are given, so they would be estimated.</source>
      <translation>Aucun abonné n’est fourni : leur nombre serait estimé.</translation>
    </message>
    <message>
      <source>the table</source>
      <translation>la table</translation>
    </message>
    <message>
      <source>This needs a layer of valves.</source>
      <translation>Il faut une couche de vannes.</translation>
    </message>
    <message>
      <source>No pipe of {layer} that is in service has a line.</source>
      <translation>Aucune conduite en service de {layer} n’a de tracé.</translation>
    </message>
    <message>
      <source>The values of {where} are dates, not bursts a year, and are not used.</source>
      <translation>Dans {where}, les valeurs sont des dates et non des casses par an : elles ne sont pas utilisées.</translation>
    </message>
    <message>
      <source>Pipes in service with no value in {where} add no customer-hours ({count}).</source>
      <translation>Les conduites en service sans valeur dans {where} n’ajoutent pas d’abonnés-heures ({count}).</translation>
    </message>
    <message>
      <source>No source is known, so only the customers on the shut segment count, and not those downstream. Give the sources (SOURCES) or a model.</source>
      <translation>Aucune source n’est connue : seuls comptent les abonnés du bief isolé, pas ceux de l’aval. Fournissez les sources (SOURCES) ou un modèle.</translation>
    </message>
    <message>
      <source>With no layer of customers, one is counted for each {litres} litres a day of the model's demands.</source>
      <translation>Faute de couche d’abonnés, il en est compté un pour {litres} litres par jour de demande du modèle.</translation>
    </message>
    <message>
      <source>With no layer of customers, one is counted for each {length} of main.</source>
      <translation>Faute de couche d’abonnés, il en est compté un pour {length} de conduite.</translation>
    </message>
    <message>
      <source>These pass water against the direction in which their pipes are drawn, as it has no other way: {ids}.</source>
      <translation>Ces appareils laissent passer l’eau à contresens du tracé de leur conduite, car elle n’a pas d’autre chemin : {ids}.</translation>
    </message>
    <message>
      <source>Check valves and pressure valves are taken to pass water only in the direction in which their pipes are drawn ({count}): {ids}. Reverse the line of any pipe where it flows the other way.</source>
      <translation>Les clapets anti-retour et les régulateurs de pression sont supposés ne laisser passer l’eau que dans le sens du tracé de leur conduite ({count}) : {ids}. Inversez le tracé de toute conduite où elle circule dans l’autre sens.</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Bief</translation>
    </message>
    <message>
      <source>Valves to shut</source>
      <translation>Vannes à fermer</translation>
    </message>
    <message>
      <source>Customers without water</source>
      <translation>Abonnés privés d’eau</translation>
    </message>
    <message>
      <source>Critical sites without water</source>
      <translation>Sites sensibles privés d’eau</translation>
    </message>
    <message>
      <source>Customers short of pressure</source>
      <translation>Abonnés en manque de pression</translation>
    </message>
    <message>
      <source>Cost of one outage (money)</source>
      <translation>Coût d’une coupure (monnaie)</translation>
    </message>
    <message>
      <source>Customer-hours lost a year</source>
      <translation>Abonnés-heures perdus par an</translation>
    </message>
    <message>
      <source>Customers on the segment</source>
      <translation>Abonnés du bief</translation>
    </message>
    <message>
      <source>Bursts a year</source>
      <translation>Casses par an</translation>
    </message>
    <message>
      <source>Valves</source>
      <translation>Vannes</translation>
    </message>
    <message>
      <source>Valve</source>
      <translation>Vanne</translation>
    </message>
    <message>
      <source>Customers added if it fails</source>
      <translation>Abonnés en plus si elle ne ferme pas</translation>
    </message>
    <message>
      <source>Critical sites added if it fails</source>
      <translation>Sites sensibles en plus si elle ne ferme pas</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <source>{file} is not used: most of its pipes match those of {layer} neither by id nor by position. Its ids are like {theirs}; the layer's are like {ours}. Choose the field that has the model's ids (PIPE_ID), or build the model from this layer.</source>
      <translation>{file} n’est pas utilisé : la plupart de ses conduites ne correspondent à celles de {layer} ni par l’identifiant ni par la position. Ses identifiants sont du type {theirs} ; ceux de la couche, du type {ours}. Choisissez le champ qui contient ceux du modèle (PIPE_ID), ou construisez le modèle à partir de cette couche.</translation>
    </message>
    <message>
      <source>The model also feeds these pipes, where your layer has no source: {ids}. If it is right, too many are counted as cut off: add those sources, or leave SOURCES blank.</source>
      <translation>Le modèle alimente aussi ces conduites, là où votre couche n’a pas de source : {ids}. S’il a raison, trop d’abonnés sont comptés comme coupés : ajoutez ces sources, ou laissez SOURCES vide.</translation>
    </message>
    <message>
      <source>{share} of the model's demand is not on these mains.</source>
      <translation>Part de la demande du modèle qui n’est pas sur ces conduites : {share}.</translation>
    </message>
    <message>
      <source>EPANET cannot solve the model's peak pressure-driven, so pressures are not checked.</source>
      <translation>EPANET ne peut pas calculer la pointe du modèle en demande dépendante de la pression : les pressions ne sont pas vérifiées.</translation>
    </message>
    <message>
      <source>{share} of the mains' length is not in the model: {ids}. Shutting those pipes is not solved, and the pressure of their customers ({count}) is not known.</source>
      <translation>Il manque au modèle {share} du linéaire : {ids}. La fermeture de ces conduites n’est pas simulée, et la pression de leurs abonnés ({count}) est inconnue.</translation>
    </message>
    <message>
      <source>Customers who are under {pressure} at the peak even with nothing shut are not counted as short of pressure ({count}).</source>
      <translation>Les abonnés qui ont moins de {pressure} en pointe même sans fermeture ne sont pas comptés en manque de pression ({count}).</translation>
    </message>
    <message>
      <source>EPANET does not converge with these pipes shut, so who is short of pressure is unknown: {ids}.</source>
      <translation>EPANET ne converge pas quand ces conduites sont fermées ; on ignore donc qui manque de pression : {ids}.</translation>
    </message>
    <message>
      <source>No water flows in {name}, so there is no friction to assess. Check the demands, their patterns and the closed pipes.</source>
      <translation>Aucune eau ne circule dans {name} : il n’y a pas de perte de charge à évaluer. Vérifiez les demandes, leurs modulations et les conduites fermées.</translation>
    </message>
    <message>
      <source>Equivalent flow (L/s)</source>
      <translation>Débit équivalent (L/s)</translation>
    </message>
    <message>
      <source>Actual gradient J (m/km)</source>
      <translation>Gradient réel J (m/km)</translation>
    </message>
    <message>
      <source>Peak gradient (m/km)</source>
      <translation>Gradient de pointe (m/km)</translation>
    </message>
    <message>
      <source>Economic gradient J0 (m/km)</source>
      <translation>Gradient économique J0 (m/km)</translation>
    </message>
    <message>
      <source>J0 of this one alone (m/km)</source>
      <translation>J0 propre (m/km)</translation>
    </message>
    <message>
      <source>J / J0</source>
      <translation>J / J0</translation>
    </message>
    <message>
      <source>Renewal candidate (1 = yes)</source>
      <translation>Candidate au renouvellement (1 = oui)</translation>
    </message>
    <message>
      <source>Friction energy (kWh a year)</source>
      <translation>Énergie de frottement (kWh par an)</translation>
    </message>
    <message>
      <source>Friction cost (money a year)</source>
      <translation>Coût du frottement (monnaie par an)</translation>
    </message>
    <message>
      <source>Economic diameter (mm)</source>
      <translation>Diamètre économique (mm)</translation>
    </message>
    <message>
      <source>Gradient if it were new (m/km)</source>
      <translation>Gradient à l’état neuf (m/km)</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Cause</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Période</translation>
    </message>
    <message>
      <source>Start (hours into the simulation)</source>
      <translation>Début (heures de simulation)</translation>
    </message>
    <message>
      <source>Start (hour of the day)</source>
      <translation>Début (heure du jour)</translation>
    </message>
    <message>
      <source>Duration (h)</source>
      <translation>Durée (h)</translation>
    </message>
    <message>
      <source>Stands for (hours a year)</source>
      <translation>Représente (heures par an)</translation>
    </message>
    <message>
      <source>Energy price (money per kWh)</source>
      <translation>Prix de l’énergie (monnaie par kWh)</translation>
    </message>
    <message>
      <source>Pipe cost factor λ (money)</source>
      <translation>Facteur de coût des conduites λ (monnaie)</translation>
    </message>
    <message>
      <source>Energy cost factor e (money a year)</source>
      <translation>Facteur de coût de l’énergie e (monnaie par an)</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Groupe</translation>
    </message>
    <message>
      <source>Candidates</source>
      <translation>Candidates</translation>
    </message>
    <message>
      <source>The group field has {count} different values; our limit is {limit}. Choose a field such as material or zone. Each pipe's own J0 is always given, in j0_own_mkm.</source>
      <translation>Le champ de groupe a {count} valeurs distinctes ; notre limite est de {limit}. Choisissez un champ tel que le matériau ou la zone. Le J0 propre à chaque conduite figure toujours dans j0_own_mkm.</translation>
    </message>
    <message>
      <source>Pipes faster than {limit}, up to {speed}, account for {share} of all friction ({count}): {ids}. Real mains seldom run so fast: check their diameters and flows before you trust the totals.</source>
      <translation>Les conduites où la vitesse dépasse {limit}, jusqu’à {speed}, font {share} de tout le frottement ({count}) : {ids}. De telles vitesses sont rares en réalité : vérifiez leurs diamètres et leurs débits avant de vous fier aux totaux.</translation>
    </message>
    <message>
      <source>The flows cover {hours} h, not whole days, so some hours of the tariff count more than others. Unless the network runs only then, simulate whole days.</source>
      <translation>Les débits couvrent {hours} h, et non des jours entiers : certaines heures du tarif pèsent plus que d’autres. À moins que le réseau ne fonctionne qu’à ces heures, simulez des jours entiers.</translation>
    </message>
    <message>
      <source>No pipe has a group, so all share one J0. Check the group values, and that the ids are the model's.</source>
      <translation>Aucune conduite n’a de groupe : toutes ont le même J0. Vérifiez les valeurs de groupe, et que les identifiants sont ceux du modèle.</translation>
    </message>
    <message>
      <source>Flows alone do not show the pumps, so all friction is charged as if it were pumped.</source>
      <translation>Les débits seuls ne montrent pas les pompes : tout le frottement est facturé comme s’il était pompé.</translation>
    </message>
    <message>
      <source>Gravity drives this network in whole or in part: the model's pumps supply {share} of the energy that friction takes, so less friction does not all reach the bill. All of it is charged here, which is right if the reservoirs stand for pumping stations. If they do not, set the energy basis to “only the pumped share”.</source>
      <translation>Ce réseau est gravitaire en tout ou partie : les pompes du modèle fournissent {share} de l’énergie dissipée par frottement, donc une baisse du frottement ne se retrouve pas entièrement sur la facture. Tout est facturé ici, ce qui est juste si les bâches représentent des stations de pompage. Sinon, réglez la base énergétique sur « seulement la part pompée ».</translation>
    </message>
    <message>
      <source>Gravity drives this network in whole or in part: the model's pumps supply {share} of the energy that friction takes, so less friction does not all reach the bill. Only that share is charged.</source>
      <translation>Ce réseau est gravitaire en tout ou partie : les pompes du modèle fournissent {share} de l’énergie dissipée par frottement, donc une baisse du frottement ne se retrouve pas entièrement sur la facture. Seule cette part est facturée.</translation>
    </message>
    <message>
      <source>Friction costs nothing with these settings, so there is no economic gradient J0 and no candidate.</source>
      <translation>Avec ces réglages, le frottement ne coûte rien : il n’y a ni gradient économique J0 ni candidate.</translation>
    </message>
    <message>
      <source>J0 is {j0}, outside the usual 0.5 to 15. Check the hours a year, and that energy and pipe prices are in the same currency.</source>
      <translation>J0 vaut {j0}, hors de la plage habituelle de 0,5 à 15. Vérifiez les heures par an, et que les prix de l’énergie et des tuyaux sont dans la même monnaie.</translation>
    </message>
    <message>
      <source>Minor losses take {share} of the energy lost in pipes, most of all in {ids}. J and the cost of friction leave them out; the energy audit counts them with the valves.</source>
      <translation>Les pertes singulières font {share} de l’énergie perdue dans les conduites, surtout dans {ids}. J et le coût du frottement les excluent ; l’audit énergétique les compte avec les vannes.</translation>
    </message>
    <message>
      <source>No pipe of {layer} can be assessed.</source>
      <translation>Aucune conduite de {layer} ne peut être évaluée.</translation>
    </message>
    <message>
      <source>The series covers {hours} h, which is not whole days, yet it stands for the year. Check the hours between its values (TIME_STEP).</source>
      <translation>La série couvre {hours} h, ce qui ne fait pas des jours entiers, et représente pourtant l’année. Vérifiez le nombre d’heures entre ses valeurs (TIME_STEP).</translation>
    </message>
    <message>
      <source>one value in {unit}, running all the hours of the year given</source>
      <translation>une valeur en {unit}, pendant toutes les heures par an indiquées</translation>
    </message>
    <message>
      <source>{count} periods of {step} h from {start}, in {unit}</source>
      <translation>{count} périodes de {step} h à partir de {start}, en {unit}</translation>
    </message>
    <message>
      <source>Flows</source>
      <translation>Débits</translation>
    </message>
    <message>
      <source>Head loss</source>
      <translation>Perte de charge</translation>
    </message>
    <message>
      <source>By {where}, the flows are in {unit}, not in {chosen}. Choose that unit (FLOW_UNIT).</source>
      <translation>Selon {where}, les débits sont en {unit}, et non en {chosen}. Choisissez cette unité (FLOW_UNIT).</translation>
    </message>
    <message>
      <source>With {where} in {flow_unit} and diameters in {diameter_unit}, the water moves at about {speed}. Check both units (FLOW_UNIT and DIAMETER_UNIT).</source>
      <translation>Avec {where} en {flow_unit} et les diamètres en {diameter_unit}, l’eau circule à environ {speed}. Vérifiez les deux unités (FLOW_UNIT et DIAMETER_UNIT).</translation>
    </message>
    <message>
      <source>Pipes in which the water passes {speed} swell the totals ({count}): {ids}. Check their flows and diameters.</source>
      <translation>Les conduites où l’eau dépasse {speed} gonflent les totaux ({count}) : {ids}. Vérifiez leurs débits et leurs diamètres.</translation>
    </message>
    <message>
      <source>With these flows and diameters, {where} implies a friction factor of {factor}; about 0.02 is usual. It must hold head loss in m/km, not in m/m or for the whole pipe. Check it, FLOW_UNIT and DIAMETER_UNIT.</source>
      <translation>Avec ces débits et ces diamètres, {where} implique un coefficient de frottement de {factor}, contre environ 0,02 d’ordinaire. Il doit contenir la perte de charge en m/km, non en m/m ni pour toute la conduite. Vérifiez-le, ainsi que FLOW_UNIT et DIAMETER_UNIT.</translation>
    </message>
    <message>
      <source>Flow field</source>
      <translation>Champ du débit</translation>
    </message>
    <message>
      <source>Inner diameter field</source>
      <translation>Champ du diamètre intérieur</translation>
    </message>
    <message>
      <source>Pipes that are not in service have no results ({count}): {ids}.</source>
      <translation>Les conduites hors service n’ont pas de résultats ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Choose “{name}” ({parameter}): no field of {layer} has a usual name for it. It has: {fields}.</source>
      <translation>Choisissez « {name} » ({parameter}) : aucun champ de {layer} ne porte un de ses noms usuels. Champs présents : {fields}.</translation>
    </message>
    <message>
      <source>Choose the unit head loss field, or the roughness or material field, but not both.</source>
      <translation>Choisissez soit le champ de la perte de charge unitaire, soit celui de la rugosité ou du matériau, mais pas les deux.</translation>
    </message>
    <message>
      <source>Unit head loss field (m/km)</source>
      <translation>Champ de la perte de charge unitaire (m/km)</translation>
    </message>
    <message>
      <source>Roughness field</source>
      <translation>Champ de la rugosité</translation>
    </message>
    <message>
      <source>Material field, for pipes with no roughness</source>
      <translation>Champ du matériau, pour les conduites sans rugosité</translation>
    </message>
    <message>
      <source>Choose the field of {layer} that holds the unit head loss (GRADIENT_FIELD), the roughness (ROUGHNESS_FIELD) or the material (MATERIAL_FIELD).</source>
      <translation>Choisissez le champ de {layer} qui contient la perte de charge unitaire (GRADIENT_FIELD), la rugosité (ROUGHNESS_FIELD) ou le matériau (MATERIAL_FIELD).</translation>
    </message>
    <message>
      <source>The number of values for each pipe is {flows} in {flow}, but {gradients} in {gradient}. Take both from one run, or choose a roughness field instead.</source>
      <translation>Le nombre de valeurs par conduite est de {flows} dans {flow}, mais de {gradients} dans {gradient}. Tirez les deux d’un même calcul, ou choisissez plutôt un champ de rugosité.</translation>
    </message>
    <message>
      <source>Pipes given the roughness of new pipe of their material, by {where} ({count}): {ids}. Old pipes are rougher, and lose more than is shown.</source>
      <translation>Conduites qui reçoivent la rugosité à neuf de leur matériau, selon {where} ({count}) : {ids}. Les conduites anciennes sont plus rugueuses, et perdent plus qu’indiqué.</translation>
    </message>
    <message>
      <source>the geometry of {layer}</source>
      <translation>la géométrie de {layer}</translation>
    </message>
    <message>
      <source>the number of values in most pipes is {count}</source>
      <translation>le nombre de valeurs est de {count} pour la plupart des conduites</translation>
    </message>
    <message>
      <source>In {where}, pipe {id}: {reason}. Correct or empty such values ({count}): {ids}.</source>
      <translation>Dans {where}, conduite {id} : {reason}. Corrigez ou videz ces valeurs ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipes with no usable value in {where} have no results and are not in the totals ({count}): {ids}.</source>
      <translation>Les conduites sans valeur utilisable dans {where} n’ont pas de résultats et sont exclues des totaux ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipe {id}: {reason}.</source>
      <translation>Conduite {id} : {reason}.</translation>
    </message>
    <message>
      <source>Some customers have less than the minimum pressure of {minimum} today ({count}): {ids}. Their valves are raised to give it, which adds leakage. If these nodes' elevations are wrong, correct them first.</source>
      <translation>Certains abonnés ont aujourd’hui moins que la pression minimale de {minimum} ({count}) : {ids}. La consigne de leurs vannes est relevée pour l’assurer, ce qui accroît les fuites. Si les cotes de ces nœuds sont fausses, corrigez-les d’abord.</translation>
    </message>
    <message>
      <source>The model is steady, so each valve gets one setting, for that one demand. For settings that vary, give the demands a daily pattern.</source>
      <translation>Le modèle est en régime permanent : chaque vanne reçoit une seule consigne, pour cette unique demande. Pour des consignes variables, donnez aux demandes une modulation journalière.</translation>
    </message>
    <message>
      <source>Valves that share a zone must all follow the zone's total inflow: {ids}. If each followed its own flow, one would take over from the others.</source>
      <translation>Les vannes d’une même zone doivent toutes être asservies au débit total entrant dans la zone : {ids}. Si chacune suivait son propre débit, l’une prendrait le pas sur les autres.</translation>
    </message>
    <message>
      <source>Outlet pressure set today (m)</source>
      <translation>Consigne aval actuelle (m)</translation>
    </message>
    <message>
      <source>Outlet pressure to set (m)</source>
      <translation>Consigne aval à régler (m)</translation>
    </message>
    <message>
      <source>Outlet pressure at night or at low flow (m)</source>
      <translation>Pression aval de nuit ou à faible débit (m)</translation>
    </message>
    <message>
      <source>Lower setting from (hour of the day)</source>
      <translation>Consigne basse à partir de (heure du jour)</translation>
    </message>
    <message>
      <source>Lower setting until (hour of the day)</source>
      <translation>Consigne basse jusqu’à (heure du jour)</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Critical node</source>
      <translation>Nœud critique</translation>
    </message>
    <message>
      <source>What keeps it from going lower</source>
      <translation>Ce qui empêche de baisser davantage</translation>
    </message>
    <message>
      <source>Flow into the zone (L/s)</source>
      <translation>Débit entrant dans la zone (L/s)</translation>
    </message>
    <message>
      <source>Mean pressure today (m)</source>
      <translation>Pression moyenne actuelle (m)</translation>
    </message>
    <message>
      <source>Mean pressure with the new settings (m)</source>
      <translation>Pression moyenne avec les nouvelles consignes (m)</translation>
    </message>
    <message>
      <source>Lowest pressure today (m)</source>
      <translation>Pression la plus basse actuelle (m)</translation>
    </message>
    <message>
      <source>Lowest pressure with the new settings (m)</source>
      <translation>Pression la plus basse avec les nouvelles consignes (m)</translation>
    </message>
    <message>
      <source>Fall in mean pressure (m)</source>
      <translation>Baisse de la pression moyenne (m)</translation>
    </message>
    <message>
      <source>the minimum pressure</source>
      <translation>la pression minimale</translation>
    </message>
    <message>
      <source>the fire flow</source>
      <translation>le débit d’incendie</translation>
    </message>
    <message>
      <source>tanks, pumps or other sources</source>
      <translation>les réservoirs, les pompes ou d’autres sources</translation>
    </message>
    <message>
      <source>left as it is</source>
      <translation>sans changement</translation>
    </message>
    <message>
      <source>one setting</source>
      <translation>consigne unique</translation>
    </message>
    <message>
      <source>day and night</source>
      <translation>jour et nuit</translation>
    </message>
    <message>
      <source>with the flow</source>
      <translation>selon le débit</translation>
    </message>
    <message>
      <source>The control “{control}” is not one of: {known}.</source>
      <translation>Le mode de commande « {control} » n’est pas parmi : {known}.</translation>
    </message>
    <message>
      <source>{file} has no pressure-reducing valve (PRV). Add one under [VALVES] where you think of fitting it, set to today's pressure there. For pumps, use “Setpoint curves”.</source>
      <translation>{file} n’a pas de réducteur de pression (PRV). Ajoutez-en un sous [VALVES] là où vous pensez le poser, réglé sur la pression actuelle à cet endroit. Pour les pompes, utilisez « Courbes de consigne ».</translation>
    </message>
    <message>
      <source>Valves that the model holds open or closed, or works by rules, levels or pressures, are left as they are: {ids}. To have one set, give it a plain setting in the model.</source>
      <translation>Les vannes que le modèle maintient ouvertes ou fermées, ou qu’il pilote par des règles, des niveaux ou des pressions, restent inchangées : {ids}. Pour en faire régler une, donnez-lui une simple consigne dans le modèle.</translation>
    </message>
    <message>
      <source>the previous jobs</source>
      <translation>la couche des chantiers précédents</translation>
    </message>
    <message>
      <source>the road works</source>
      <translation>la couche des travaux de voirie</translation>
    </message>
    <message>
      <source>the roads</source>
      <translation>la couche des voies</translation>
    </message>
    <message>
      <source>the areas</source>
      <translation>la couche des secteurs</translation>
    </message>
    <message>
      <source>The programme would run from {first} to {last}, the last year in {table}. It can have 1 to {most} years: change the table or the first year (FIRST_YEAR).</source>
      <translation>Le programme irait de {first} à {last}, dernière année de {table}. Il peut durer de 1 à {most} ans : modifiez la table ou la première année (FIRST_YEAR).</translation>
    </message>
    <message>
      <source>{table} gives no budget for {years}, so nothing is spent then.</source>
      <translation>{table} ne donne pas de budget pour {years} : rien n’est dépensé alors.</translation>
    </message>
    <message>
      <source>The budgets and their years come from {table}. The budget a year is not used.</source>
      <translation>Les budgets et leurs années viennent de {table}. Le budget annuel n’est pas utilisé.</translation>
    </message>
    <message>
      <source>{table} starts in {year}, which is past. Set the first year (FIRST_YEAR) to start later.</source>
      <translation>{table} commence en {year}, année déjà passée. Indiquez la première année (FIRST_YEAR) pour commencer plus tard.</translation>
    </message>
    <message>
      <source>the column “year” must hold a year of four digits, such as 2030.</source>
      <translation>la colonne « year » doit contenir une année à quatre chiffres, comme 2030.</translation>
    </message>
    <message>
      <source>{year} has a budget already. Give each year one row.</source>
      <translation>{year} a déjà un budget. Donnez une seule ligne à chaque année.</translation>
    </message>
    <message>
      <source>In {table}, the budget of “{years}” is taken as that of each of those years. If it is their total, give each year a row.</source>
      <translation>Dans {table}, le budget de « {years} » est pris comme celui de chacune de ces années. Si c’est leur total, donnez une ligne à chaque année.</translation>
    </message>
    <message>
      <source>“{value}” under “{column}” cannot be used: {why}.</source>
      <translation>« {value} », sous « {column} », est inutilisable : {why}.</translation>
    </message>
    <message>
      <source>its mark could separate thousands or decimals; write it without a thousands mark</source>
      <translation>son séparateur peut marquer les milliers ou les décimales ; écrivez le nombre sans séparateur de milliers</translation>
    </message>
    <message>
      <source>{layer} needs the fields “capex” and “saving”, with each pipe's cost and yearly saving. Run “Renewal plan” first, and give its result here.</source>
      <translation>Il faut à {layer} les champs « capex » et « saving », avec le coût et l’économie annuelle de chaque conduite. Lancez d’abord « Plan de renouvellement », et fournissez ici son résultat.</translation>
    </message>
    <message>
      <source>No pipe in service has a cost in {where}.</source>
      <translation>Aucune conduite en service n’a de coût dans {where}.</translation>
    </message>
    <message>
      <source>Pipes with no cost in “capex” are left out ({count}): {ids}.</source>
      <translation>Les conduites sans coût dans « capex » sont écartées ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipes with nothing in “saving” are taken to save nothing ({count}): {ids}.</source>
      <translation>Les conduites sans valeur dans « saving » sont supposées ne rien économiser ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Street field</source>
      <translation>Champ de la rue</translation>
    </message>
    <message>
      <source>Pipe {id} has “{value}” in {where}. Write a year such as 2030, or “never”, or leave it blank.</source>
      <translation>La conduite {id} a « {value} » dans {where}. Écrivez une année comme 2030, ou « jamais », ou laissez vide.</translation>
    </message>
    <message>
      <source>These pipes are out of service or have no cost in “capex”: {ids}. Deselect them.</source>
      <translation>Ces conduites sont hors service ou n’ont pas de coût dans « capex » : {ids}. Désélectionnez-les.</translation>
    </message>
    <message>
      <source>A job has one treatment, and these pipes have several: {names}. Make a job of each.</source>
      <translation>Un chantier n’a qu’un traitement, et ces conduites en ont plusieurs : {names}. Faites un chantier par traitement.</translation>
    </message>
    <message>
      <source>Job</source>
      <translation>Chantier</translation>
    </message>
    <message>
      <source>Year of the job</source>
      <translation>Année du chantier</translation>
    </message>
    <message>
      <source>Why it is not in the programme</source>
      <translation>Motif de l’absence du programme</translation>
    </message>
    <message>
      <source>Street</source>
      <translation>Rue</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Secteur</translation>
    </message>
    <message>
      <source>proposed</source>
      <translation>proposé</translation>
    </message>
    <message>
      <source>approved</source>
      <translation>approuvé</translation>
    </message>
    <message>
      <source>done</source>
      <translation>réalisé</translation>
    </message>
    <message>
      <source>dropped</source>
      <translation>abandonné</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Lieu</translation>
    </message>
    <message>
      <source>From street</source>
      <translation>Rue de début</translation>
    </message>
    <message>
      <source>To street</source>
      <translation>Rue de fin</translation>
    </message>
    <message>
      <source>Treatment</source>
      <translation>Traitement</translation>
    </message>
    <message>
      <source>Sizes</source>
      <translation>Diamètres</translation>
    </message>
    <message>
      <source>Cost (money)</source>
      <translation>Coût (monnaie)</translation>
    </message>
    <message>
      <source>Cost of the pipes (money)</source>
      <translation>Coût des conduites (monnaie)</translation>
    </message>
    <message>
      <source>Fixed cost of the job (money)</source>
      <translation>Coût fixe du chantier (monnaie)</translation>
    </message>
    <message>
      <source>Saved by road works (money)</source>
      <translation>Économie due aux travaux de voirie (monnaie)</translation>
    </message>
    <message>
      <source>Contingency (money)</source>
      <translation>Aléas (monnaie)</translation>
    </message>
    <message>
      <source>Inflation (money)</source>
      <translation>Inflation (monnaie)</translation>
    </message>
    <message>
      <source>Saving (money a year)</source>
      <translation>Économie (monnaie par an)</translation>
    </message>
    <message>
      <source>Cash saved (money a year)</source>
      <translation>Dépenses évitées (monnaie par an)</translation>
    </message>
    <message>
      <source>Outages avoided (money a year)</source>
      <translation>Coupures évitées (monnaie par an)</translation>
    </message>
    <message>
      <source>Bursts avoided a year</source>
      <translation>Casses évitées par an</translation>
    </message>
    <message>
      <source>Net present value (money)</source>
      <translation>Valeur actuelle nette (monnaie)</translation>
    </message>
    <message>
      <source>Pays for itself (1 = yes)</source>
      <translation>Rentable (1 = oui)</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <source>Pipe ids</source>
      <translation>Identifiants des conduites</translation>
    </message>
    <message>
      <source>Year that Gradeline proposed</source>
      <translation>Année proposée par Gradeline</translation>
    </message>
    <message>
      <source>Year of the prices</source>
      <translation>Année des prix</translation>
    </message>
    <message>
      <source>Highest job number used</source>
      <translation>Plus grand numéro de chantier utilisé</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Année</translation>
    </message>
    <message>
      <source>Budget (money)</source>
      <translation>Budget (monnaie)</translation>
    </message>
    <message>
      <source>Jobs</source>
      <translation>Chantiers</translation>
    </message>
    <message>
      <source>Share of the cost (%)</source>
      <translation>Part du coût (%)</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Écart</translation>
    </message>
    <message>
      <source>moved</source>
      <translation>déplacé</translation>
    </message>
    <message>
      <source>added</source>
      <translation>ajouté</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>retiré</translation>
    </message>
    <message>
      <source>revised</source>
      <translation>révisé</translation>
    </message>
    <message>
      <source>Former year</source>
      <translation>Ancienne année</translation>
    </message>
    <message>
      <source>Year now</source>
      <translation>Nouvelle année</translation>
    </message>
    <message>
      <source>Cost before (money)</source>
      <translation>Ancien coût (monnaie)</translation>
    </message>
    <message>
      <source>Cost now (money)</source>
      <translation>Nouveau coût (monnaie)</translation>
    </message>
    <message>
      <source>Bursts with no renewal</source>
      <translation>Casses sans renouvellement</translation>
    </message>
    <message>
      <source>Bursts with this budget</source>
      <translation>Casses avec ce budget</translation>
    </message>
    <message>
      <source>Bursts with the steady budget</source>
      <translation>Casses avec le budget de maintien</translation>
    </message>
    <message>
      <source>The jobs of {year} cost {cost}, which is {over} over its budget. Move or drop one, or raise the budget.</source>
      <translation>Les chantiers de {year} coûtent {cost}, soit {over} de plus que le budget de l’année. Déplacez-en ou abandonnez-en un, ou augmentez le budget.</translation>
    </message>
    <message>
      <source>These areas do not get the share that AREA_SHARES sets: {ids}. Widen the limits, or give the tool more to choose from: shorter jobs, fewer approved ones, or REPLAN.</source>
      <translation>Ces secteurs n’obtiennent pas la part fixée par AREA_SHARES : {ids}. Élargissez les limites, ou laissez plus de choix à l’outil : des chantiers plus courts, moins de chantiers approuvés, ou REPLAN.</translation>
    </message>
    <message>
      <source>{least} to {most}</source>
      <translation>{least} à {most}</translation>
    </message>
    <message>
      <source>{area} has {share} ({limits})</source>
      <translation>{area} a {share} ({limits})</translation>
    </message>
    <message>
      <source>The field that names the areas was not found. Type one of these as AREA_FIELD: {fields}.</source>
      <translation>Le champ qui nomme les secteurs est introuvable. Saisissez l’un de ceux-ci dans AREA_FIELD : {fields}.</translation>
    </message>
    <message>
      <source>No pipe lies in a polygon of {layer}. Check that it has polygons, and its CRS.</source>
      <translation>Aucune conduite ne se trouve dans un polygone de {layer}. Vérifiez que la couche contient des polygones, ainsi que son SCR.</translation>
    </message>
    <message>
      <source>{street}, from {first} to {last}</source>
      <translation>{street}, entre {first} et {last}</translation>
    </message>
    <message>
      <source>{street}, from {first} to its end</source>
      <translation>{street}, depuis {first} jusqu’au bout</translation>
    </message>
    <message>
      <source>{street}, near {other}</source>
      <translation>{street}, près de {other}</translation>
    </message>
    <message>
      <source>The roads in {layer} cannot be matched to the mains. Both need lines, or a field of the same name with each road's id.</source>
      <translation>Les voies de {layer} ne peuvent pas être appariées aux conduites. Il faut des lignes dans les deux couches, ou un champ de même nom portant l’identifiant de chaque voie.</translation>
    </message>
    <message>
      <source>{share} of the mains lie beside no road of {layer}, and get no name from it. Check its CRS.</source>
      <translation>{share} des conduites ne longent aucune voie de {layer}, et n’en reçoivent pas de nom. Vérifiez son SCR.</translation>
    </message>
    <message>
      <source>No field of {layer} holds the streets' names. Call that field “street” or “name”. It has: {fields}.</source>
      <translation>Aucun champ de {layer} ne contient les noms de rue. Nommez ce champ « street » ou « name ». Les champs présents sont : {fields}.</translation>
    </message>
    <message>
      <source>Id of the road</source>
      <translation>Identifiant de la voie</translation>
    </message>
    <message>
      <source>Pipes forced into a year outside {first}–{last} are not in this programme ({count}): {ids}.</source>
      <translation>Les conduites imposées à une année hors de {first}–{last} ne sont pas dans ce programme ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>These pipes are forced into a year, but are out of service or have no cost in “capex”: {ids}. Clear their year, or price them.</source>
      <translation>Ces conduites ont une année imposée, mais sont hors service ou sans coût dans « capex » : {ids}. Effacez leur année, ou chiffrez-les.</translation>
    </message>
    <message>
      <source>These pipes are forced into a year in which road works forbid digging: {ids}. Move them to the year of the works, or shorten the embargo (ROAD_EMBARGO).</source>
      <translation>Ces conduites sont imposées à une année où des travaux de voirie interdisent les fouilles : {ids}. Placez-les à l’année des travaux, ou raccourcissez l’interdiction (ROAD_EMBARGO).</translation>
    </message>
    <message>
      <source>Pipes that are longer than the longest job, {length}, are left out ({count}): {ids}. Split them, or raise MAX_LENGTH.</source>
      <translation>Les conduites qui dépassent la longueur maximale d’un chantier, {length}, sont écartées ({count}) : {ids}. Découpez-les, ou augmentez MAX_LENGTH.</translation>
    </message>
    <message>
      <source>Pipes that are among the worst, but cost more than any year's budget, are left out ({count}): {ids}. Split them, or raise a year's budget.</source>
      <translation>Des conduites parmi les pires, mais plus chères que tout budget annuel, sont écartées ({count}) : {ids}. Découpez-les, ou augmentez le budget d’une année.</translation>
    </message>
    <message>
      <source>These forced pipes do not fit into jobs of {lengths}, given the pipes beside them that are kept out or forced into other years: {ids}. Change their years, MIN_LENGTH or MAX_LENGTH.</source>
      <translation>Ces conduites imposées n’entrent pas dans des chantiers de {lengths}, vu les conduites voisines exclues ou imposées à d’autres années : {ids}. Changez leurs années, MIN_LENGTH ou MAX_LENGTH.</translation>
    </message>
    <message>
      <source>{least} or more</source>
      <translation>{least} ou plus</translation>
    </message>
    <message>
      <source>The pipes forced into {year} need jobs that cost {cost}, but its budget is {budget}: {ids}. Raise that budget, or force fewer pipes.</source>
      <translation>Les conduites imposées en {year} demandent des chantiers qui coûtent {cost}, pour un budget de {budget} : {ids}. Augmentez ce budget, ou imposez moins de conduites.</translation>
    </message>
    <message>
      <source>It mainly saves repairs.</source>
      <translation>Il évite surtout des réparations.</translation>
    </message>
    <message>
      <source>It mainly saves outages.</source>
      <translation>Il évite surtout des coupures.</translation>
    </message>
    <message>
      <source>It mainly saves energy.</source>
      <translation>Il économise surtout de l’énergie.</translation>
    </message>
    <message>
      <source>It mainly saves damage.</source>
      <translation>Il évite surtout des dommages.</translation>
    </message>
    <message>
      <source>Its year was fixed by hand.</source>
      <translation>Son année a été imposée.</translation>
    </message>
    <message>
      <source>Bursts on record: {count}.</source>
      <translation>Casses observées : {count}.</translation>
    </message>
    <message>
      <source>Customers that one burst cuts off: up to {count}.</source>
      <translation>Abonnés privés d’eau par une casse : jusqu’à {count}.</translation>
    </message>
    <message>
      <source>Critical sites among them: {count}.</source>
      <translation>Sites sensibles parmi eux : {count}.</translation>
    </message>
    <message>
      <source>Road works that year take {saving} off its cost.</source>
      <translation>Les travaux de voirie de l’année réduisent son coût de {saving}.</translation>
    </message>
    <message>
      <source>It pays for itself, with a payback of {years} years.</source>
      <translation>Il est rentable, avec un temps de retour de {years} ans.</translation>
    </message>
    <message>
      <source>It saves {saving} a year, which repays {share} of its cost, so it does not pay for itself.</source>
      <translation>Il économise {saving} par an, ce qui rembourse {share} de son coût : il n’est donc pas rentable.</translation>
    </message>
    <message>
      <source>mostly {material}</source>
      <translation>surtout en {material}</translation>
    </message>
    <message>
      <source>laid in {years}</source>
      <translation>pose en {years}</translation>
    </message>
    <message>
      <source>It avoids {count} bursts a year.</source>
      <translation>Casses évitées par an : {count}.</translation>
    </message>
    <message>
      <source>It avoids a burst every {years} years.</source>
      <translation>Il évite une casse tous les {years} ans.</translation>
    </message>
    <message>
      <source>The proposed jobs were chosen afresh.</source>
      <translation>Les chantiers proposés ont été choisis à nouveau.</translation>
    </message>
    <message>
      <source>It saves most for the money that the earlier jobs leave.</source>
      <translation>C’est lui qui économise le plus avec l’argent que laissent les chantiers précédents.</translation>
    </message>
    <message>
      <source>It was not finished in {year}, and is carried over.</source>
      <translation>Il n’a pas été achevé en {year}, et il est reporté.</translation>
    </message>
    <message>
      <source>Its pipes were not found among the mains in service.</source>
      <translation>Ses conduites sont introuvables parmi les conduites en service.</translation>
    </message>
    <message>
      <source>Its pipes are not the same as before.</source>
      <translation>Ses conduites ne sont plus les mêmes.</translation>
    </message>
    <message>
      <source>The renewal plan now gives it another treatment.</source>
      <translation>Le plan de renouvellement lui attribue désormais un autre traitement.</translation>
    </message>
    <message>
      <source>It was priced again.</source>
      <translation>Il a été chiffré à nouveau.</translation>
    </message>
    <message>
      <source>The renewal plan now gives its pipes different treatments.</source>
      <translation>Le plan de renouvellement attribue désormais des traitements différents à ses conduites.</translation>
    </message>
    <message>
      <source>Some of its pipes are kept out, or forced into other years (FORCE_FIELD).</source>
      <translation>Certaines de ses conduites sont exclues, ou imposées à d’autres années (FORCE_FIELD).</translation>
    </message>
    <message>
      <source>The network would not serve with its pipes at their proposed sizes.</source>
      <translation>Le réseau n’assurerait pas le service avec ses conduites aux diamètres proposés.</translation>
    </message>
    <message>
      <source>Its year was not one of this programme's.</source>
      <translation>Son année ne faisait pas partie de ce programme.</translation>
    </message>
    <message>
      <source>The budget of {year} has no room for it.</source>
      <translation>Le budget de {year} ne permet pas de le financer.</translation>
    </message>
    <message>
      <source>Road works forbid digging in {year}.</source>
      <translation>Des travaux de voirie interdisent les fouilles en {year}.</translation>
    </message>
    <message>
      <source>No other year has room.</source>
      <translation>Aucune autre année ne peut l’accueillir.</translation>
    </message>
    <message>
      <source>Pipes of earlier jobs that are gone, out of service or without a cost ({count}): {ids}.</source>
      <translation>Conduites de chantiers antérieurs disparues, hors service ou sans coût ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Jobs whose pipes were not found among the mains in service ({count}): {ids}. An approved one keeps its money, and a proposed one is removed. Check that these are the right mains, and mark finished jobs as done.</source>
      <translation>Chantiers dont les conduites sont introuvables parmi les conduites en service ({count}) : {ids}. Un chantier approuvé garde ses crédits, et un chantier proposé est retiré. Vérifiez que ce sont les bonnes conduites, et marquez comme réalisés les chantiers achevés.</translation>
    </message>
    <message>
      <source>Jobs that do not have the same pipes as before ({count}): {ids}. Check them on the map.</source>
      <translation>Chantiers dont les conduites ne sont plus les mêmes ({count}) : {ids}. Vérifiez-les sur la carte.</translation>
    </message>
    <message>
      <source>Done or dropped jobs whose pipes were not all found ({count}): {ids}. That is to be expected where the mains show the new pipes. Otherwise the old ones may be proposed again.</source>
      <translation>Chantiers réalisés ou abandonnés dont certaines conduites sont introuvables ({count}) : {ids}. C’est normal si la couche contient déjà les conduites neuves. Sinon, les anciennes peuvent être proposées à nouveau.</translation>
    </message>
    <message>
      <source>Approved jobs for whose pipes the renewal plan now gives another treatment keep their treatment and cost ({count}): {ids}. Make them proposed to follow the plan.</source>
      <translation>Les chantiers approuvés dont les conduites ont désormais un autre traitement dans le plan de renouvellement gardent leur traitement et leur coût ({count}) : {ids}. Repassez-les à l’état proposé pour suivre le plan.</translation>
    </message>
    <message>
      <source>Jobs that are approved or dropped overrule what FORCE_FIELD says of their pipes ({count}): {ids}.</source>
      <translation>Les chantiers approuvés ou abandonnés l’emportent sur ce que FORCE_FIELD indique pour leurs conduites ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>A cost that was typed into a job is kept only once the job is done, so these are priced again ({count}): {ids}. Put a quoted price into “capex” of the job's pipes.</source>
      <translation>Un coût saisi dans un chantier n’est conservé qu’une fois celui-ci réalisé ; ceux-ci sont donc chiffrés à nouveau ({count}) : {ids}. Portez le prix d’un devis dans le champ « capex » des conduites du chantier.</translation>
    </message>
    <message>
      <source>Job {job} has “{value}” in {where}. Write a year such as 2030.</source>
      <translation>Le chantier {job} a « {value} » dans {where}. Écrivez une année, comme 2030.</translation>
    </message>
    <message>
      <source>{layer} is not the jobs of a programme, as it lacks these fields: {fields}. Give the earlier run's layer of jobs (JOBS) as PREVIOUS.</source>
      <translation>{layer} ne contient pas les chantiers d’un programme, car ces champs manquent : {fields}. Indiquez dans PREVIOUS la couche des chantiers (JOBS) du calcul précédent.</translation>
    </message>
    <message>
      <source>Jobs of {layer} that had no number, or that of another job, were given new ones ({count}): {ids}.</source>
      <translation>Les chantiers de {layer} qui n’avaient pas de numéro, ou avaient celui d’un autre, en ont reçu un nouveau ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Job {job} has “{value}” in {where}. Write one of: {statuses}.</source>
      <translation>Le chantier {job} a « {value} » dans {where}. Écrivez l’une de ces valeurs : {statuses}.</translation>
    </message>
    <message>
      <source>Year of the road works</source>
      <translation>Année des travaux de voirie</translation>
    </message>
    <message>
      <source>End of the road works</source>
      <translation>Fin des travaux de voirie</translation>
    </message>
    <message>
      <source>No year was found in {layer}. Choose the field with the year of the works (ROAD_YEAR_FIELD) among: {fields}.</source>
      <translation>Aucune année n’a été trouvée dans {layer}. Choisissez le champ de l’année des travaux (ROAD_YEAR_FIELD) parmi : {fields}.</translation>
    </message>
    <message>
      <source>Road works with no year in {where} have no effect ({count}): features {ids}.</source>
      <translation>Les travaux de voirie sans année dans {where} sont sans effet ({count}) : entités {ids}.</translation>
    </message>
    <message>
      <source>Cancelled road works, by {where}: {count}.</source>
      <translation>Travaux de voirie annulés, selon {where} : {count}.</translation>
    </message>
    <message>
      <source>{layer} holds no road works, or none is selected.</source>
      <translation>{layer} ne contient pas de travaux de voirie, ou aucun n’est sélectionné.</translation>
    </message>
    <message>
      <source>Road works in {layer} that lie over no main have no effect ({count}): features {ids}.</source>
      <translation>Les travaux de voirie de {layer} qui ne recouvrent aucune conduite sont sans effet ({count}) : entités {ids}.</translation>
    </message>
    <message>
      <source>The road works in {layer} cannot be placed. They and the mains both need geometry, or both a street field.</source>
      <translation>Les travaux de voirie de {layer} ne peuvent pas être localisés. Il leur faut, comme aux conduites, soit une géométrie, soit un champ de rue.</translation>
    </message>
    <message>
      <source>With the pipes of the done jobs at their proposed sizes, the network would not serve, so they are checked as the model has them. Put the sizes that were laid into the model.</source>
      <translation>Avec les conduites des chantiers réalisés aux diamètres proposés, le réseau n’assurerait pas le service : elles sont donc vérifiées telles qu’elles figurent dans le modèle. Reportez dans le modèle les diamètres posés.</translation>
    </message>
    <message>
      <source>With these forced or approved pipes at their proposed sizes, the network would not serve in {year}: {ids}. Give them a larger size in “d_new_mm”, with its cost in “capex”, or set them free.</source>
      <translation>Avec ces conduites imposées ou approuvées aux diamètres proposés, le réseau n’assurerait pas le service en {year} : {ids}. Donnez-leur un plus grand diamètre dans « d_new_mm », avec son coût dans « capex », ou levez la contrainte.</translation>
    </message>
    <message>
      <source>Pipes are left out because, at their proposed sizes, the network would no longer serve ({count}): {ids}. If they were to be narrowed, give them a larger size in “d_new_mm”, with its cost in “capex”.</source>
      <translation>Des conduites sont écartées car, aux diamètres proposés, la desserte ne serait plus assurée ({count}) : {ids}. Si elles devaient être réduites, donnez-leur un diamètre supérieur dans « d_new_mm », avec son coût dans « capex ».</translation>
    </message>
    <message>
      <source>Pipes of the programme that are not in {model} could not be checked ({count}): {ids}.</source>
      <translation>Les conduites du programme absentes de {model} n’ont pas pu être vérifiées ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Give a budget a year (BUDGET), or a table with each year's (BUDGETS).</source>
      <translation>Indiquez un budget annuel (BUDGET), ou une table des budgets de chaque année (BUDGETS).</translation>
    </message>
    <message>
      <source>The longest job (MAX_LENGTH) is {most}, less than the shortest (MIN_LENGTH), {least}. Change one.</source>
      <translation>La longueur maximale d’un chantier (MAX_LENGTH), {most}, est inférieure à sa longueur minimale (MIN_LENGTH), {least}. Modifiez l’une des deux.</translation>
    </message>
    <message>
      <source>The areas' shares (AREA_SHARES) need areas. Give AREAS, or AREA_FIELD.</source>
      <translation>Les parts des secteurs (AREA_SHARES) exigent des secteurs. Indiquez AREAS ou AREA_FIELD.</translation>
    </message>
    <message>
      <source>no main lies in “{area}”. The areas are: {areas}.</source>
      <translation>aucune conduite ne se trouve dans « {area} ». Les secteurs sont : {areas}.</translation>
    </message>
    <message>
      <source>“{area}” has a row already. Give each area one.</source>
      <translation>« {area} » a déjà une ligne. N’en donnez qu’une par secteur.</translation>
    </message>
    <message>
      <source>the least share is above the greatest. Change one.</source>
      <translation>la part minimale dépasse la part maximale. Changez l’une des deux.</translation>
    </message>
    <message>
      <source>{table} sets no share. Fill in “min_share” or “max_share”.</source>
      <translation>{table} ne fixe aucune part. Renseignez « min_share » ou « max_share ».</translation>
    </message>
    <message>
      <source>The shares in {table} cannot all hold: the least add up to {least}, and the greatest to {most}. 100 % must lie between the two.</source>
      <translation>Les parts de {table} sont incompatibles : les minimums totalisent {least}, et les maximums {most}. 100 % doit se situer entre les deux.</translation>
    </message>
    <message>
      <source>The programme has pipes that are wider than every size in the catalogue, and whose price is only a guess ({count}): {ids}. Add their sizes to the catalogue and run “Renewal plan” again, or keep them out.</source>
      <translation>Le programme comprend des conduites plus grosses que tous les diamètres du catalogue, dont le prix n’est qu’une approximation ({count}) : {ids}. Ajoutez leurs diamètres au catalogue et relancez « Plan de renouvellement », ou excluez-les.</translation>
    </message>
    <message>
      <source>No pipe has a burst on record, so the programme rests on published rates. Give the forecast your burst log (BURSTS) before you decide.</source>
      <translation>Aucune conduite n’a de casse observée : le programme repose sur des taux publiés. Fournissez à la prévision votre historique des casses (BURSTS) avant de décider.</translation>
    </message>
    <message>
      <source>The programme narrows pipes ({count}), and no fire flow was checked: {ids}. Give one (FIRE_FLOW).</source>
      <translation>Le programme réduit le diamètre de conduites ({count}), et aucun débit d’incendie n’a été vérifié : {ids}. Indiquez-en un (FIRE_FLOW).</translation>
    </message>
    <message>
      <source>The fire flow was not checked: that needs an EPANET model (NETWORK).</source>
      <translation>Le débit d’incendie n’a pas été vérifié : il faut pour cela un modèle EPANET (NETWORK).</translation>
    </message>
    <message>
      <source>The programme narrows pipes ({count}), and no model has checked that the network still serves: {ids}. Give the EPANET model (NETWORK).</source>
      <translation>Le programme réduit le diamètre de conduites ({count}), et aucun modèle n’a vérifié que la desserte reste assurée : {ids}. Fournissez le modèle EPANET (NETWORK).</translation>
    </message>
    <message>
      <source>The programme has pipes that the renewal plan left out to protect pressures ({count}): {ids}. Give the EPANET model (NETWORK) to check them.</source>
      <translation>Le programme comprend des conduites que le plan de renouvellement a écartées pour préserver les pressions ({count}) : {ids}. Fournissez le modèle EPANET (NETWORK) pour les vérifier.</translation>
    </message>
    <message>
      <source>Approved jobs lie in a year in which road works forbid digging ({count}): {ids}. Move them, or agree it with those who keep the roads.</source>
      <translation>Des chantiers approuvés tombent une année où des travaux de voirie interdisent les fouilles ({count}) : {ids}. Déplacez-les, ou obtenez l’accord du gestionnaire de la voirie.</translation>
    </message>
    <message>
      <source>Jobs are carried over, though the mains show new pipe in them ({count}): {ids}. If they are finished, mark them as done, and run this again.</source>
      <translation>Des chantiers sont reportés, bien que la couche y montre des conduites neuves ({count}) : {ids}. S’ils sont achevés, marquez-les comme réalisés et relancez l’outil.</translation>
    </message>
    <message>
      <source>{layer} has neither lines nor a street field, so each pipe is a job of its own. Choose the field that names the street (STREET_FIELD).</source>
      <translation>{layer} n’a ni tracés ni champ de rue : chaque conduite forme un chantier à elle seule. Choisissez le champ qui nomme la rue (STREET_FIELD).</translation>
    </message>
    <message>
      <source>{share} of the jobs are under half the shortest length, as each is a whole street. If that is not so, check the street names, and that the pipes meet. A fixed cost for each job (JOB_COST) makes such jobs rarer.</source>
      <translation>{share} des chantiers font moins de la moitié de la longueur minimale, chacun étant une rue entière. Si ce n’est pas le cas, vérifiez les noms de rue, et que les conduites se rejoignent. Un coût fixe par chantier (JOB_COST) rend ces chantiers plus rares.</translation>
    </message>
    <message>
      <source>Its area has its greatest share of the programme (AREA_SHARES).</source>
      <translation>Son secteur a atteint sa part maximale du programme (AREA_SHARES).</translation>
    </message>
    <message>
      <source>Renewing it would save nothing.</source>
      <translation>Son renouvellement n’économiserait rien.</translation>
    </message>
    <message>
      <source>It is longer than the longest job (MAX_LENGTH).</source>
      <translation>Elle dépasse la longueur maximale d’un chantier (MAX_LENGTH).</translation>
    </message>
    <message>
      <source>Road works forbid digging in every year of the programme.</source>
      <translation>Des travaux de voirie interdisent les fouilles toutes les années du programme.</translation>
    </message>
    <message>
      <source>The network would not serve with it at its proposed size.</source>
      <translation>Le réseau n’assurerait pas le service si elle avait le diamètre proposé.</translation>
    </message>
    <message>
      <source>It is forced into a year outside the programme (FORCE_FIELD).</source>
      <translation>Elle est imposée à une année hors du programme (FORCE_FIELD).</translation>
    </message>
    <message>
      <source>It is kept out by hand (FORCE_FIELD).</source>
      <translation>Elle est exclue manuellement (FORCE_FIELD).</translation>
    </message>
    <message>
      <source>It has no cost in “capex”.</source>
      <translation>Elle n’a pas de coût dans « capex ».</translation>
    </message>
    <message>
      <source>It is not a main in service.</source>
      <translation>Ce n’est pas une conduite du réseau en service.</translation>
    </message>
    <message>
      <source>Its job, {job}, was dropped.</source>
      <translation>Son chantier, {job}, a été abandonné.</translation>
    </message>
    <message>
      <source>Its job, {job}, is done, so it counts as new pipe.</source>
      <translation>Son chantier, {job}, est réalisé : elle compte donc comme neuve.</translation>
    </message>
    <message>
      <source>Its job, {job}, is for {year}, outside the years of this programme.</source>
      <translation>Son chantier, {job}, est prévu en {year}, hors des années de ce programme.</translation>
    </message>
    <message>
      <source>The budget does not reach it. It would enter at a budget of about {budget} a year.</source>
      <translation>Le budget ne permet pas de la retenir. Elle le serait avec un budget d’environ {budget} par an.</translation>
    </message>
    <message>
      <source>The budget does not reach it. It would enter with about {budget} more in each year.</source>
      <translation>Le budget ne permet pas de la retenir. Elle le serait avec environ {budget} de plus chaque année.</translation>
    </message>
    <message>
      <source>No job that holds it fits the rules on length (MIN_LENGTH, MAX_LENGTH) beside the pipes around it.</source>
      <translation>Aucun chantier qui la comprend ne respecte les règles de longueur (MIN_LENGTH, MAX_LENGTH), vu les conduites voisines.</translation>
    </message>
    <message>
      <source>It was left out to keep the areas' shares (AREA_SHARES).</source>
      <translation>Elle a été écartée pour respecter les parts des secteurs (AREA_SHARES).</translation>
    </message>
    <message>
      <source>The money that is left in each year is too little for a good job.</source>
      <translation>Le reliquat de chaque année est trop faible pour un bon chantier.</translation>
    </message>
    <message>
      <source>{file} has no pumps, so there is no pumping to plan. Add them under [PUMPS].</source>
      <translation>{file} n’a pas de pompes : il n’y a pas de pompage à planifier. Ajoutez-les sous [PUMPS].</translation>
    </message>
    <message>
      <source>Tanks cannot fill or empty in one instant, so the model is run for whole days.</source>
      <translation>Les réservoirs ne peuvent ni se remplir ni se vider en un instant : le modèle est donc simulé sur des journées entières.</translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>Pompe</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Réservoir</translation>
    </message>
    <message>
      <source>Station, by its first pump</source>
      <translation>Station, désignée par sa première pompe</translation>
    </message>
    <message>
      <source>Has new rules (1 = yes)</source>
      <translation>Nouvelles règles (1 = oui)</translation>
    </message>
    <message>
      <source>Bill today (money a year)</source>
      <translation>Facture actuelle (monnaie par an)</translation>
    </message>
    <message>
      <source>Bill with the rules (money a year)</source>
      <translation>Facture avec les règles (monnaie par an)</translation>
    </message>
    <message>
      <source>Saving of the whole station (money a year)</source>
      <translation>Économie de toute la station (monnaie par an)</translation>
    </message>
    <message>
      <source>Energy today (kWh a year)</source>
      <translation>Énergie actuelle (kWh par an)</translation>
    </message>
    <message>
      <source>Energy with the rules (kWh a year)</source>
      <translation>Énergie avec les règles (kWh par an)</translation>
    </message>
    <message>
      <source>Hours of running a day, today</source>
      <translation>Heures de marche par jour, aujourd’hui</translation>
    </message>
    <message>
      <source>Hours of running a day, with the rules</source>
      <translation>Heures de marche par jour, avec les règles</translation>
    </message>
    <message>
      <source>Most starts in a day, today</source>
      <translation>Démarrages max. par jour, aujourd’hui</translation>
    </message>
    <message>
      <source>Most starts in a day, with the rules</source>
      <translation>Démarrages max. par jour, avec les règles</translation>
    </message>
    <message>
      <source>Runs (1 = yes)</source>
      <translation>En marche (1 = oui)</translation>
    </message>
    <message>
      <source>Start below level (m)</source>
      <translation>Niveau de démarrage (m)</translation>
    </message>
    <message>
      <source>Stop above level (m)</source>
      <translation>Niveau d’arrêt (m)</translation>
    </message>
    <message>
      <source>Start below (% full)</source>
      <translation>Seuil de démarrage (% de remplissage)</translation>
    </message>
    <message>
      <source>Stop above (% full)</source>
      <translation>Seuil d’arrêt (% de remplissage)</translation>
    </message>
    <message>
      <source>Speed (1 = nominal)</source>
      <translation>Vitesse (1 = nominale)</translation>
    </message>
    <message>
      <source>Pipes and valves that switch with it</source>
      <translation>Conduites et vannes manœuvrées avec elle</translation>
    </message>
    <message>
      <source>Demand factor</source>
      <translation>Coefficient de demande</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Fonctionnement</translation>
    </message>
    <message>
      <source>Bill (money a year)</source>
      <translation>Facture (monnaie par an)</translation>
    </message>
    <message>
      <source>Lowest tank (% full)</source>
      <translation>Réservoir le plus bas (% de remplissage)</translation>
    </message>
    <message>
      <source>Most starts in a day</source>
      <translation>Démarrages max. par jour</translation>
    </message>
    <message>
      <source>{table} names nodes that are not in {file}: {ids}. Correct the ids, or delete those rows.</source>
      <translation>{table} cite des nœuds absents de {file} : {ids}. Corrigez les identifiants, ou supprimez ces lignes.</translation>
    </message>
    <message>
      <source>they fill no tank</source>
      <translation>elles ne remplissent aucun réservoir</translation>
    </message>
    <message>
      <source>they are closed, and nothing starts them</source>
      <translation>elles sont à l’arrêt, et rien ne les démarre</translation>
    </message>
    <message>
      <source>their controls go by a pressure, a flow, another link or several tanks</source>
      <translation>leurs commandes dépendent d’une pression, d’un débit, d’un autre arc ou de plusieurs réservoirs</translation>
    </message>
    <message>
      <source>they run at several speeds</source>
      <translation>elles tournent à plusieurs vitesses</translation>
    </message>
    <message>
      <source>their controls also work other links</source>
      <translation>leurs commandes agissent aussi sur d’autres arcs</translation>
    </message>
    <message>
      <source>tank levels by tariff period</source>
      <translation>niveaux des réservoirs par plage tarifaire</translation>
    </message>
    <message>
      <source>a timetable</source>
      <translation>programme horaire</translation>
    </message>
    <message>
      <source>The most starts a day must be a whole number.</source>
      <translation>Le nombre maximal de démarrages par jour doit être entier.</translation>
    </message>
    <message>
      <source>The control must be “levels” or “timetable”, not “{value}”.</source>
      <translation>Le mode de commande doit être « levels » ou « timetable », et non « {value} ».</translation>
    </message>
    <message>
      <source>These pumps stay as they are, because {reason}: {ids}.</source>
      <translation>Ces pompes restent inchangées, car {reason} : {ids}.</translation>
    </message>
    <message>
      <source>EPANET cannot solve the model</source>
      <translation>EPANET ne peut pas calculer le modèle</translation>
    </message>
    <message>
      <source>At {share} of the usual demand, the new rules serve worse than today's controls: {faults}. Go back to today's on such days, or run this tool again for that demand (GROWTH).</source>
      <translation>À {share} de la demande habituelle, les nouvelles règles assurent moins bien le service que les commandes actuelles : {faults}. Revenez aux commandes actuelles ces jours-là, ou relancez cet outil pour cette demande (GROWTH).</translation>
    </message>
    <message>
      <source>Rules were found that would save {share} of the bill, but they just miss your limits: {faults}. If you can accept that, ease those limits a little and run this tool again.</source>
      <translation>Des règles qui économiseraient {share} de la facture ont été trouvées, mais elles manquent de peu vos limites : {faults}. Si vous pouvez l’accepter, assouplissez un peu ces limites et relancez cet outil.</translation>
    </message>
    <message>
      <source>the pressure at {id} falls to {pressure}</source>
      <translation>la pression en {id} tombe à {pressure}</translation>
    </message>
    <message>
      <source>tank {id} falls to {share}</source>
      <translation>le réservoir {id} descend à {share}</translation>
    </message>
    <message>
      <source>pump {id} starts {count} times in a day</source>
      <translation>la pompe {id} démarre {count} fois en un jour</translation>
    </message>
    <message>
      <source>nodes are cut off ({ids})</source>
      <translation>des nœuds sont isolés ({ids})</translation>
    </message>
    <message>
      <source>EPANET does not converge for {share} of the time</source>
      <translation>EPANET ne converge pas pendant {share} du temps</translation>
    </message>
    <message>
      <source>These tanks or nodes go under their reserve or their own limit today, so they are held to today's lowest instead: {ids}.</source>
      <translation>Ces réservoirs ou nœuds passent aujourd’hui sous leur réserve ou leur propre limite ; c’est donc leur minimum actuel qui sert de limite : {ids}.</translation>
    </message>
    <message>
      <source>Only the minimum pressures of {table} are used here, from rows that name no case. Its other values are not, for: {ids}.</source>
      <translation>Seules les pressions minimales de {table} servent ici, dans les lignes qui ne nomment aucun cas. Ses autres valeurs sont ignorées, pour : {ids}.</translation>
    </message>
    <message>
      <source>The new rules change the share of the water that each source gives: {shares}. Check that the sources and their treatment allow it, since the model sets them no limit and no price.</source>
      <translation>Les nouvelles règles modifient la part de l’eau fournie par chaque source : {shares}. Vérifiez que les sources et leur traitement le permettent, car le modèle ne leur fixe ni limite ni prix.</translation>
    </message>
    <message>
      <source>The prices in {table} differ by month or by day of the week. The rules are the same every day, and are made for each hour's mean price.</source>
      <translation>Les prix de {table} varient selon le mois ou le jour de la semaine. Les règles sont les mêmes tous les jours, et sont établies pour le prix moyen de chaque heure.</translation>
    </message>
    <message>
      <source>Give the flow and the volume a year, or a table of seasonal flows.</source>
      <translation>Indiquez le débit et le volume annuel, ou une table de débits saisonniers.</translation>
    </message>
    <message>
      <source>At {flow} L/s, pumping {volume} m³ takes {hours} hours, more than a year. Check the flow, in litres a second, and the volume, in cubic metres a year.</source>
      <translation>À {flow} L/s, pomper {volume} m³ prend {hours} heures, soit plus d’un an. Vérifiez le débit, en litres par seconde, et le volume, en mètres cubes par an.</translation>
    </message>
    <message>
      <source>No size in {table} that is wide enough is rated for the pressure at the pump, {pressure} or more. Add a stronger class of pipe.</source>
      <translation>Aucun diamètre suffisant de {table} ne tient la pression à la pompe, {pressure} ou plus. Ajoutez une classe de pression supérieure.</translation>
    </message>
    <message>
      <source>Even the largest size in {table} carries the peak flow at {velocity}, over the limit of {limit}. Add larger sizes, lay more pipes side by side, or raise the limit.</source>
      <translation>Même le plus grand diamètre de {table} écoule le débit de pointe à {velocity}, au-delà de la limite de {limit}. Ajoutez des diamètres supérieurs, posez plus de conduites en parallèle, ou relevez la limite.</translation>
    </message>
    <message>
      <source>The table of flows is used; the flow and the volume that were also given are not.</source>
      <translation>La table des débits est utilisée, et non le débit et le volume également indiqués.</translation>
    </message>
    <message>
      <source>The last row of {table} is the sum of those above, and counts as a season. If it is a total, delete it.</source>
      <translation>La dernière ligne de {table} est la somme des précédentes, et compte comme une saison. Si c’est un total, supprimez-la.</translation>
    </message>
    <message>
      <source>No volume was given, so the main is taken to run all year. If it does not, a smaller size may do.</source>
      <translation>Aucun volume n’est indiqué : la conduite est supposée fonctionner toute l’année. Sinon, un diamètre inférieur peut suffire.</translation>
    </message>
    <message>
      <source>The efficiency of pumps on the market is known from {low} to {high}, so that of the nearer end is used. Give your own pump's if you know it.</source>
      <translation>Le rendement des pompes du marché est connu de {low} à {high} : celui de la borne la plus proche est utilisé. Indiquez celui de votre pompe si vous le connaissez.</translation>
    </message>
    <message>
      <source>{table} has only one diameter, so there is no other to compare.</source>
      <translation>{table} n’a qu’un diamètre : il n’y a rien à comparer.</translation>
    </message>
    <message>
      <source>The choice is the largest size in the catalogue. A larger one may cost less: add some.</source>
      <translation>Le diamètre retenu est le plus grand du catalogue. Un plus grand peut coûter moins cher : ajoutez-en.</translation>
    </message>
    <message>
      <source>The choice is the smallest size in the catalogue. A smaller one may cost less.</source>
      <translation>Le diamètre retenu est le plus petit du catalogue. Un plus petit peut coûter moins cher.</translation>
    </message>
    <message>
      <source>Head loss is by the {used} formula with a usual roughness, but the catalogue's own roughness is for {given}. Choose that formula to use it.</source>
      <translation>La perte de charge suit la formule {used} avec une rugosité usuelle, mais la rugosité du catalogue vaut pour {given}. Choisissez cette formule pour l’utiliser.</translation>
    </message>
    <message>
      <source>No static head was given, so pressure ratings are checked against friction alone.</source>
      <translation>Aucune hauteur géométrique n’est indiquée : les classes de pression ne sont vérifiées que pour les pertes de charge.</translation>
    </message>
    <message>
      <source>Catalogue item</source>
      <translation>Article du catalogue</translation>
    </message>
    <message>
      <source>Head loss (m)</source>
      <translation>Perte de charge (m)</translation>
    </message>
    <message>
      <source>Change gradient to the next size (money per m of head)</source>
      <translation>Gradient de passage au diamètre suivant (monnaie par m de charge)</translation>
    </message>
    <message>
      <source>Pump efficiency needed (0–1)</source>
      <translation>Rendement de pompe requis (0–1)</translation>
    </message>
    <message>
      <source>Pipe over the life (money today)</source>
      <translation>Conduite sur la durée de vie (monnaie, actualisé)</translation>
    </message>
    <message>
      <source>Energy over the life (money today)</source>
      <translation>Énergie sur la durée de vie (monnaie, actualisé)</translation>
    </message>
    <message>
      <source>Total cost (money today)</source>
      <translation>Coût total (monnaie, actualisé)</translation>
    </message>
    <message>
      <source>Chosen (1 = yes)</source>
      <translation>Retenu (1 = oui)</translation>
    </message>
    <message>
      <source>Ruled out by</source>
      <translation>Motif d’exclusion</translation>
    </message>
    <message>
      <source>Pipes side by side</source>
      <translation>Conduites en parallèle</translation>
    </message>
    <message>
      <source>Discount rate (0–1)</source>
      <translation>Taux d’actualisation (0–1)</translation>
    </message>
    <message>
      <source>Give the length of the main, or its route.</source>
      <translation>Indiquez la longueur de la conduite, ou son tracé.</translation>
    </message>
    <message>
      <source>The number of pipes side by side must be a whole number.</source>
      <translation>Le nombre de conduites en parallèle doit être entier.</translation>
    </message>
    <message>
      <source>The head-loss formula must be H-W, D-W or C-M, not “{value}”.</source>
      <translation>La formule de perte de charge doit être H-W, D-W ou C-M, et non « {value} ».</translation>
    </message>
    <message>
      <source>it looks like the total of the rows above. Delete it or, if it is a season, move it up.</source>
      <translation>elle ressemble au total des lignes précédentes. Supprimez-la ou, si c’est une saison, remontez-la.</translation>
    </message>
    <message>
      <source>The rows of {table} add up to {hours} hours, more than a year. Give one year's pumping.</source>
      <translation>Les lignes de {table} totalisent {hours} heures, soit plus d’un an. Indiquez le pompage d’une seule année.</translation>
    </message>
    <message>
      <source>No water flows in any row of {table}. Fill in the flows.</source>
      <translation>Aucune ligne de {table} n’a de débit. Renseignez les débits.</translation>
    </message>
    <message>
      <source>its hours and days disagree. Keep one: all the hours, or the whole days, of pumping.</source>
      <translation>ses heures et ses jours ne concordent pas. Gardez soit toutes les heures, soit les jours entiers de pompage.</translation>
    </message>
    <message>
      <source>it needs flow_lps or volume_m3, with hours or days.</source>
      <translation>il lui faut flow_lps ou volume_m3, avec hours ou days.</translation>
    </message>
    <message>
      <source>its flow and its time make {made} m³, not {volume}. Correct one, or leave one of the three out.</source>
      <translation>son débit et sa durée font {made} m³, et non {volume}. Corrigez l’une des trois valeurs, ou omettez-en une.</translation>
    </message>
    <message>
      <source>Give your mains with their bursts (PIPES), or an EPANET model (NETWORK), or both.</source>
      <translation>Fournissez vos conduites avec leurs casses (PIPES), un modèle EPANET (NETWORK), ou les deux.</translation>
    </message>
    <message>
      <source>Give the places as a dictionary, with each layer under the name that the rules use.</source>
      <translation>Donnez les lieux sous forme de dictionnaire, chaque couche sous le nom qu’emploient les règles.</translation>
    </message>
    <message>
      <source>Places (PLACES) are measured from your own layer of mains. Give that too (PIPES).</source>
      <translation>La distance aux lieux (PLACES) se mesure depuis votre propre couche de conduites. Fournissez-la aussi (PIPES).</translation>
    </message>
    <message>
      <source>The cost of a repair was not given, so repairs count for nothing. Set REPAIR_COST.</source>
      <translation>Le coût d’une réparation n’est pas indiqué : les réparations comptent donc pour zéro. Renseignez REPAIR_COST.</translation>
    </message>
    <message>
      <source>The cost of a repair was not given, so bursts count only for their outages. Set REPAIR_COST.</source>
      <translation>Le coût d’une réparation n’est pas indiqué : les casses ne comptent que pour leurs coupures. Renseignez REPAIR_COST.</translation>
    </message>
    <message>
      <source>Bursts were given without the cost of a repair, so they count for nothing. Give both.</source>
      <translation>Les casses sont fournies sans le coût d’une réparation : elles ne comptent donc pas. Indiquez les deux.</translation>
    </message>
    <message>
      <source>The cost of a repair was given, but no pipe has bursts, so only friction counts.</source>
      <translation>Le coût d’une réparation est indiqué, mais aucune conduite n’a de casses : seul le frottement compte.</translation>
    </message>
    <message>
      <source>If these bursts are a count of past ones, they overstate the future, and so does the saving: the pipes that burst most were partly unlucky. Run “Burst forecast” first, and use its result as the pipe layer.</source>
      <translation>Si ces casses sont un décompte du passé, elles surestiment l’avenir, et l’économie aussi : les conduites qui ont le plus cassé ont en partie joué de malchance. Lancez d’abord « Prévision des casses », et prenez son résultat comme couche de conduites.</translation>
    </message>
    <message>
      <source>The field cut_cost is empty, so outages count for nothing. Work it out with a cost of an outage.</source>
      <translation>Le champ cut_cost est vide : les coupures ne comptent pas. Calculez-le avec un coût de coupure.</translation>
    </message>
    <message>
      <source>The bursts add up to {rate}, which is very many. Check that they are for one year and for each whole pipe.</source>
      <translation>Les casses totalisent {rate}, ce qui est très élevé. Vérifiez qu’elles valent pour un an et pour chaque conduite entière.</translation>
    </message>
    <message>
      <source>In {layer}, the features with the id {id} differ in “{field}”. Give each pipe its own id.</source>
      <translation>Dans {layer}, les entités d’identifiant {id} diffèrent par « {field} ». Donnez à chaque conduite son propre identifiant.</translation>
    </message>
    <message>
      <source>The burst_rise of pipe {id}, “{value}”, must be a fraction: 0.03 for 3 %.</source>
      <translation>Le burst_rise de la conduite {id}, « {value} », doit être une fraction : 0,03 pour 3 %.</translation>
    </message>
    <message>
      <source>it must be a plain number, 0 or more</source>
      <translation>il faut un simple nombre, positif ou nul</translation>
    </message>
    <message>
      <source>The cut_cost of pipe {id}, “{value}”, cannot be used: {why}.</source>
      <translation>Le cut_cost de la conduite {id}, « {value} », est inutilisable : {why}.</translation>
    </message>
    <message>
      <source>The bursts a year of pipe {id}, “{value}”, cannot be used: {why}.</source>
      <translation>Les casses par an de la conduite {id}, « {value} », sont inutilisables : {why}.</translation>
    </message>
    <message>
      <source>Payback (years)</source>
      <translation>Temps de retour (ans)</translation>
    </message>
    <message>
      <source>In the plan (1 = yes)</source>
      <translation>Dans le plan (1 = oui)</translation>
    </message>
    <message>
      <source>Left out to protect pressures (1 = yes)</source>
      <translation>Écartée pour préserver les pressions (1 = oui)</translation>
    </message>
    <message>
      <source>Repairs avoided (money a year)</source>
      <translation>Réparations évitées (monnaie par an)</translation>
    </message>
    <message>
      <source>Energy saved (money a year)</source>
      <translation>Énergie économisée (monnaie par an)</translation>
    </message>
    <message>
      <source>Damage avoided (money a year)</source>
      <translation>Dommages évités (monnaie par an)</translation>
    </message>
    <message>
      <source>Yearly rise of the saving (0–1)</source>
      <translation>Hausse annuelle de l’économie (0–1)</translation>
    </message>
    <message>
      <source>Due in</source>
      <translation>Échéance</translation>
    </message>
    <message>
      <source>Main reason</source>
      <translation>Motif principal</translation>
    </message>
    <message>
      <source>Damage of one burst (money)</source>
      <translation>Dommages d’une casse (monnaie)</translation>
    </message>
    <message>
      <source>Risk (money a year)</source>
      <translation>Risque (monnaie par an)</translation>
    </message>
    <message>
      <source>To be inspected (1 = yes)</source>
      <translation>À inspecter (1 = oui)</translation>
    </message>
    <message>
      <source>Cost rules that apply</source>
      <translation>Règles de coût applicables</translation>
    </message>
    <message>
      <source>energy</source>
      <translation>énergie</translation>
    </message>
    <message>
      <source>bursts</source>
      <translation>casses</translation>
    </message>
    <message>
      <source>outages</source>
      <translation>coupures</translation>
    </message>
    <message>
      <source>damage</source>
      <translation>dommages</translation>
    </message>
    <message>
      <source>The pumps' bill changes by {change} a year, which is within the {noise} by which it varies as the tanks fill and empty. No saving is claimed for it.</source>
      <translation>La facture des pompes change de {change} par an, ce qui reste dans la marge de {noise} due au marnage des réservoirs. Aucune économie n’est comptée à ce titre.</translation>
    </message>
    <message>
      <source>When the renewed model is run on for the pumps' bill, these tanks are empty for longer than today: {ids}. Check what fills them before you count on the saving.</source>
      <translation>Quand la simulation du modèle renouvelé est prolongée pour la facture des pompes, ces réservoirs restent vides plus longtemps qu’aujourd’hui : {ids}. Vérifiez ce qui les remplit avant de compter sur l’économie.</translation>
    </message>
    <message>
      <source>In the run for the pumps' bill, EPANET lets these tanks give water when empty, or take it when full: {ids}. The plan changes how much, so the change in the bill is rough. Add controls that keep them off their limits.</source>
      <translation>Dans la simulation pour la facture des pompes, EPANET laisse ces réservoirs fournir de l’eau à vide, ou en recevoir une fois pleins : {ids}. Le plan modifie ce volume : l’écart de facture est approximatif. Ajoutez des commandes qui les tiennent à l’écart de leurs limites.</translation>
    </message>
    <message>
      <source>There is no model to renew. Give one, or leave the renewed model out.</source>
      <translation>Il n’y a pas de modèle à renouveler. Fournissez-en un, ou ne demandez pas le modèle renouvelé.</translation>
    </message>
    <message>
      <source>Bursts of pipes that are not in the model are left out ({count}): {ids}.</source>
      <translation>Les casses des conduites absentes du modèle sont écartées ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Bursts of pipes that are not in service are left out ({count}): {ids}.</source>
      <translation>Les casses des conduites hors service sont écartées ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Without a model, only bursts can pay for a pipe, and {layer} has no field burst_year. Run “Burst forecast” and use its result, or choose the field with bursts a year (BURSTS_FIELD), or give a model.</source>
      <translation>Sans modèle, seules les casses peuvent rentabiliser une conduite, et {layer} n’a pas de champ burst_year. Lancez « Prévision des casses » et utilisez son résultat, choisissez le champ des casses par an (BURSTS_FIELD), ou fournissez un modèle.</translation>
    </message>
    <message>
      <source>No pipe of {layer} has a diameter, so none can be priced. Choose the field (DIAMETER_FIELD) among: {fields}.</source>
      <translation>Aucune conduite de {layer} n’a de diamètre : aucune ne peut être chiffrée. Choisissez le champ (DIAMETER_FIELD) parmi : {fields}.</translation>
    </message>
    <message>
      <source>No pipe of {layer} that is in service has a length.</source>
      <translation>Aucune conduite en service de {layer} n’a de longueur.</translation>
    </message>
    <message>
      <source>Bursts of pipes that are not in service, or have no length, are left out ({count}): {ids}.</source>
      <translation>Les casses des conduites hors service ou sans longueur sont écartées ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipes of {layer} that are not in the model are judged by their bursts alone ({count}): {ids}.</source>
      <translation>Les conduites de {layer} absentes du modèle sont jugées sur leurs seules casses ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipes of the model that are not in {layer} come under no cost rule ({count}): {ids}.</source>
      <translation>Les conduites du modèle absentes de {layer} ne relèvent d’aucune règle de coût ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>There are too many combinations to try them all. Another within the budget may save up to {share} more.</source>
      <translation>Les combinaisons sont trop nombreuses pour être toutes essayées. Une autre, dans le budget, pourrait économiser jusqu’à {share} de plus.</translation>
    </message>
    <message>
      <source>Fire flow can be checked only with a model. Without one, no pipe is made narrower.</source>
      <translation>Le débit d’incendie ne se vérifie qu’avec un modèle. Sans modèle, aucun diamètre n’est réduit.</translation>
    </message>
    <message>
      <source>Without a model, pressures are unknown, so the cheapest class of each size is priced. Keep only the classes that you would lay in the catalogue.</source>
      <translation>Sans modèle, les pressions sont inconnues : la classe la moins chère de chaque diamètre est chiffrée. Ne gardez dans le catalogue que les classes que vous poseriez.</translation>
    </message>
    <message>
      <source>Pipes left out because no size in the catalogue is rated for their pressure ({count}): {ids}. Add a stronger class of pipe.</source>
      <translation>Conduites écartées car aucun tuyau du catalogue ne tient leur pression ({count}) : {ids}. Ajoutez une classe de pression supérieure.</translation>
    </message>
    <message>
      <source>Pipes left out to protect pressures ({count}): {ids}. A plan with them left a node, a tank or a hydrant worse served than it is owed, or passed a new pipe's rating.</source>
      <translation>Conduites écartées pour préserver les pressions ({count}) : {ids}. Avec elles, un nœud, un réservoir ou un poteau d’incendie était moins bien desservi qu’il ne doit l’être, ou la pression admissible d’une conduite neuve était dépassée.</translation>
    </message>
    <message>
      <source>Pipes given another size or treatment than their cheapest, to protect pressures ({count}): {ids}.</source>
      <translation>Conduites qui reçoivent un autre diamètre ou traitement que le moins cher, pour préserver les pressions ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Not every safe combination was tried. This plan keeps the pressures, but a better one may exist. Nodes that are already under the minimum pressure are the usual obstacle.</source>
      <translation>Toutes les combinaisons sûres n’ont pas été essayées. Ce plan maintient les pressions, mais il peut en exister un meilleur. L’obstacle habituel vient des nœuds déjà sous la pression minimale.</translation>
    </message>
    <message>
      <source>Pipes that the plan makes narrower ({count}): {ids}. The model's flows allow it, but fire flows and future demand may not: if so, set a fire flow or raise the minimum diameter.</source>
      <translation>Conduites dont le plan réduit le diamètre ({count}) : {ids}. Les débits du modèle le permettent, mais peut-être pas la défense incendie ni la demande future : dans ce cas, indiquez un débit d’incendie ou relevez le diamètre minimal.</translation>
    </message>
    <message>
      <source>Pipes that are wider than every size in the catalogue ({count}): {ids}. Add larger sizes to judge them.</source>
      <translation>Conduites plus grosses que tous les diamètres du catalogue ({count}) : {ids}. Ajoutez des diamètres supérieurs pour les évaluer.</translation>
    </message>
    <message>
      <source>Pipes that are wider than every size in the catalogue ({count}): {ids}. They are priced by extending its prices, and are not selected. Add larger sizes to judge them.</source>
      <translation>Conduites plus grosses que tous les diamètres du catalogue ({count}) : {ids}. Elles sont chiffrées par extrapolation de ses prix, et ne sont pas retenues. Ajoutez des diamètres supérieurs pour les évaluer.</translation>
    </message>
    <message>
      <source>Pipes that go up a size because the catalogue's nearest is a little narrower than they are ({count}): {ids}. If you would lay that size, give the catalogue a column “nominal_mm”, with the size that each row stands for.</source>
      <translation>Conduites qui passent au diamètre supérieur, car le plus proche du catalogue est un peu plus petit que le leur ({count}) : {ids}. Si c’est celui-ci que vous poseriez, ajoutez au catalogue une colonne « nominal_mm », avec le diamètre nominal de chaque ligne.</translation>
    </message>
    <message>
      <source>Treatments that suit no pipe: {ids}. Check their materials and diameters against those of the mains, which need a material field if materials are named.</source>
      <translation>Traitements qui ne conviennent à aucune conduite : {ids}. Comparez leurs matériaux et leurs diamètres à ceux des conduites, qui doivent avoir un champ de matériau si des matériaux sont cités.</translation>
    </message>
    <message>
      <source>Pipes whose treatment takes over a tenth off their diameter, with no model to check the pressures ({count}): {ids}.</source>
      <translation>Conduites dont le traitement réduit le diamètre de plus d’un dixième, sans modèle pour vérifier les pressions ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipes left out because the model, solved with them, does not save what they promise ({count}): {ids}.</source>
      <translation>Conduites écartées car le modèle, calculé avec elles, ne donne pas l’économie promise ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>The model has no pumps, so it has no bill to lower and only bursts count. If its reservoirs stand for pumping stations, set the energy basis to “all friction is pumped”.</source>
      <translation>Le modèle n’a pas de pompes, donc pas de facture à réduire : seules les casses comptent. Si ses bâches représentent des stations de pompage, réglez la base énergétique sur « tout le frottement est pompé ».</translation>
    </message>
    <message>
      <source>The renewed model saves {simulated} a year, not the {estimated} estimated at today's flows. Its pumps, tanks or sources send other flows through the new pipes. Review their settings before you count on the saving.</source>
      <translation>Le modèle renouvelé économise {simulated} par an, et non {estimated} comme estimé aux débits actuels. Ses pompes, réservoirs ou sources envoient d’autres débits dans les conduites neuves. Revoyez leurs réglages avant de compter sur l’économie.</translation>
    </message>
    <message>
      <source>Friction falls by {friction} a year, but the bill of the model's pumps goes from {before} to {after}. As they are set, they turn the gain into more pressure or more flow: it reaches the bill only if they are slowed, trimmed or run for less time.</source>
      <translation>Le frottement baisse de {friction} par an, mais la facture des pompes du modèle passe de {before} à {after}. Telles qu’elles sont réglées, elles convertissent le gain en pression ou en débit : il n’atteint la facture que si elles sont ralenties, si leur roue est rognée ou si elles tournent moins longtemps.</translation>
    </message>
    <message>
      <source>In the renewed model: {text}</source>
      <translation>Dans le modèle renouvelé : {text}</translation>
    </message>
    <message>
      <source>The model has no demands, so demand and leakage are not varied.</source>
      <translation>Le modèle n’a pas de demandes : ni la demande ni les fuites ne varient.</translation>
    </message>
    <message>
      <source>The model's inflows (negative demands) rise and fall with demand and leakage in the scenarios.</source>
      <translation>Dans les scénarios, les apports d’eau du modèle (demandes négatives) varient avec la demande et les fuites.</translation>
    </message>
    <message>
      <source>The leak target could not be found. {reason}</source>
      <translation>L’objectif de fuites n’a pas pu être trouvé. {reason}</translation>
    </message>
    <message>
      <source>Prices would fall with diameter.</source>
      <translation>Les prix baisseraient avec le diamètre.</translation>
    </message>
    <message>
      <source>In these scenarios the network fails more than today, with negative pressures, nodes cut off or short of water, dry tanks or steps that do not converge: {scenarios}. They are counted, but their J is rough.</source>
      <translation>Dans ces scénarios, le réseau a plus de défaillances qu’aujourd’hui (pressions négatives, nœuds isolés ou en manque d’eau, réservoirs vides ou pas de calcul non convergés) : {scenarios}. Ils sont comptés, mais leur J est approximatif.</translation>
    </message>
    <message>
      <source>The scenario “{scenario}” is left out. {reason}</source>
      <translation>Le scénario « {scenario} » est écarté. {reason}</translation>
    </message>
    <message>
      <source>Energy price</source>
      <translation>Prix de l’énergie</translation>
    </message>
    <message>
      <source>Hours a year</source>
      <translation>Heures par an</translation>
    </message>
    <message>
      <source>Pumping efficiency</source>
      <translation>Rendement du pompage</translation>
    </message>
    <message>
      <source>Pipe price</source>
      <translation>Prix des tuyaux</translation>
    </message>
    <message>
      <source>Installation factor</source>
      <translation>Coefficient de pose</translation>
    </message>
    <message>
      <source>Price exponent</source>
      <translation>Exposant du prix</translation>
    </message>
    <message>
      <source>Pipe life</source>
      <translation>Durée de vie des conduites</translation>
    </message>
    <message>
      <source>Friction factor</source>
      <translation>Coefficient de frottement</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demande</translation>
    </message>
    <message>
      <source>Leak share</source>
      <translation>Part de fuites</translation>
    </message>
    <message>
      <source>Assumption (key)</source>
      <translation>Hypothèse (clé)</translation>
    </message>
    <message>
      <source>Assumption</source>
      <translation>Hypothèse</translation>
    </message>
    <message>
      <source>Value in this scenario</source>
      <translation>Valeur dans ce scénario</translation>
    </message>
    <message>
      <source>Multiple of today's value</source>
      <translation>Multiple de la valeur actuelle</translation>
    </message>
    <message>
      <source>Candidate length (km)</source>
      <translation>Linéaire candidat (km)</translation>
    </message>
    <message>
      <source>Pipes whose verdict changes</source>
      <translation>Conduites dont le verdict change</translation>
    </message>
    <message>
      <source>Share of scenarios as a candidate (0–1)</source>
      <translation>Part des scénarios où elle est candidate (0–1)</translation>
    </message>
    <message>
      <source>Lowest J / J0</source>
      <translation>J / J0 minimal</translation>
    </message>
    <message>
      <source>Highest J / J0</source>
      <translation>J / J0 maximal</translation>
    </message>
    <message>
      <source>Assumption that most changes the verdict</source>
      <translation>Hypothèse qui change le plus le verdict</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Aujourd’hui</translation>
    </message>
    <message>
      <source>The scenarios for “{name}” must be a list of numbers under one of these names: {names}.</source>
      <translation>Les scénarios de « {name} » doivent être une liste de nombres sous l’un de ces noms : {names}.</translation>
    </message>
    <message>
      <source>today the model does not converge, or cuts some nodes off</source>
      <translation>aujourd’hui le modèle ne converge pas, ou isole certains nœuds</translation>
    </message>
    <message>
      <source>today's pumps also serve the {share} of the demand that is left out</source>
      <translation>les pompes actuelles desservent aussi la part de la demande qui est écartée ({share})</translation>
    </message>
    <message>
      <source>a tank is named as a source, and filling it is not counted</source>
      <translation>un réservoir est désigné comme source, et son remplissage n’est pas compté</translation>
    </message>
    <message>
      <source>on the model's first day the tanks gain or lose too much of the water</source>
      <translation>le premier jour du modèle, les réservoirs gagnent ou perdent une trop grande part de l’eau</translation>
    </message>
    <message>
      <source>today water flows into a reservoir, or comes from one that is not a source</source>
      <translation>aujourd’hui de l’eau entre dans une bâche, ou vient d’une bâche qui n’est pas une source</translation>
    </message>
    <message>
      <source>No saving is given, because {reason}.</source>
      <translation>Aucune économie n’est indiquée, car {reason}.</translation>
    </message>
    <message>
      <source>The model's mean demand is {share} of its first day's. The bill on the curves is that day's, scaled by this share, so the saving is approximate.</source>
      <translation>La demande moyenne du modèle vaut {share} de celle de son premier jour. La facture avec les courbes est celle de ce jour-là, multipliée par cette part : l’économie est donc approximative.</translation>
    </message>
    <message>
      <source>The saving is that of doing without the tanks, and leaves out what they are worth as a reserve and for pumping at cheap hours.</source>
      <translation>L’économie est celle d’un fonctionnement sans les réservoirs ; elle ignore leur intérêt comme réserve et pour pomper en heures creuses.</translation>
    </message>
    <message>
      <source>Today the pressure falls to {lowest}, below the minimum. The curves pay for mending that, which lowers the saving.</source>
      <translation>Aujourd’hui, la pression descend à {lowest}, sous le minimum. Les courbes y remédient, ce qui réduit l’économie.</translation>
    </message>
    <message>
      <source>At the lower pressure, emitters and leaks take less, so the stations give {share} less water. The saving counts that. If the emitters stand for customers, give them as demands.</source>
      <translation>À pression réduite, émetteurs et fuites débitent moins : les stations fournissent {share} d’eau en moins. L’économie en tient compte. Si les émetteurs représentent des abonnés, saisissez-les comme demandes.</translation>
    </message>
    <message>
      <source>The model is steady, so both bills are for its one demand, all year, at the day's mean price.</source>
      <translation>Le modèle est en régime permanent : les deux factures valent pour son unique demande, toute l’année, au prix moyen de la journée.</translation>
    </message>
    <message>
      <source>The model runs for only {duration}, so both bills take those hours and their prices for the whole year. For a whole day, set the hours to simulate (DURATION) to 24.</source>
      <translation>Le modèle ne simule que {duration} : les deux factures étendent donc ces heures et leurs prix à toute l’année. Pour une journée entière, réglez les heures à simuler (DURATION) sur 24.</translation>
    </message>
    <message>
      <source>Inflows at junctions meet all the demand, so the sources have nothing to give.</source>
      <translation>Les apports d’eau aux nœuds couvrent toute la demande : les sources n’ont rien à fournir.</translation>
    </message>
    <message>
      <source>Give one share for each source, in this order: {ids}. Shares given: {count}.</source>
      <translation>Indiquez une part par source, dans cet ordre : {ids}. Parts indiquées : {count}.</translation>
    </message>
    <message>
      <source>The shares of the sources of one zone ({ids}) add up to {total}. Make them add up to 1.</source>
      <translation>Les parts des sources d’une même zone ({ids}) totalisent {total}. Leur somme doit faire 1.</translation>
    </message>
    <message>
      <source>A grid with a step of {step} has {trials} trials (sources: {sources}; stages: {stages}), and on this network our limit is {limit}. Take a larger step or fewer stages, or use the gradient method.</source>
      <translation>Une grille au pas de {step} demande {trials} essais (sources : {sources} ; paliers : {stages}), et notre limite sur ce réseau est de {limit}. Prenez un pas plus grand ou moins de paliers, ou utilisez la méthode du gradient.</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>Palier</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Source</translation>
    </message>
    <message>
      <source>Flow (L/s)</source>
      <translation>Débit (L/s)</translation>
    </message>
    <message>
      <source>Share of its zone's supply (0–1)</source>
      <translation>Part de l’alimentation de sa zone (0–1)</translation>
    </message>
    <message>
      <source>Head (m)</source>
      <translation>Charge (m)</translation>
    </message>
    <message>
      <source>Head above suction level (m)</source>
      <translation>Hauteur sur l’aspiration (m)</translation>
    </message>
    <message>
      <source>Hydraulic power (kW)</source>
      <translation>Puissance hydraulique (kW)</translation>
    </message>
    <message>
      <source>Energy and water (money an hour)</source>
      <translation>Énergie et eau (monnaie par heure)</translation>
    </message>
    <message>
      <source>Pumps running</source>
      <translation>Pompes en marche</translation>
    </message>
    <message>
      <source>Efficiency, wire to water (0–1)</source>
      <translation>Rendement global (0–1)</translation>
    </message>
    <message>
      <source>Electric power (kW)</source>
      <translation>Puissance électrique (kW)</translation>
    </message>
    <message>
      <source>Ids of the pumps running</source>
      <translation>Identifiants des pompes en marche</translation>
    </message>
    <message>
      <source>Discharge pressure at the gauge (m)</source>
      <translation>Pression de refoulement au manomètre (m)</translation>
    </message>
    <message>
      <source>Level in the tank (m)</source>
      <translation>Niveau dans le réservoir (m)</translation>
    </message>
    <message>
      <source>Share of all supply (0–1)</source>
      <translation>Part de toute l’alimentation (0–1)</translation>
    </message>
    <message>
      <source>Suction level (m)</source>
      <translation>Niveau d’aspiration (m)</translation>
    </message>
    <message>
      <source>Least flow (L/s)</source>
      <translation>Débit minimal (L/s)</translation>
    </message>
    <message>
      <source>Peak head above suction level (m)</source>
      <translation>Hauteur de pointe sur l’aspiration (m)</translation>
    </message>
    <message>
      <source>a in H = a + b·Q² (m)</source>
      <translation>a dans H = a + b·Q² (m)</translation>
    </message>
    <message>
      <source>b in H = a + b·Q² (m per (L/s)²)</source>
      <translation>b dans H = a + b·Q² (m par (L/s)²)</translation>
    </message>
    <message>
      <source>Largest error of the fit (m)</source>
      <translation>Écart maximal de l’ajustement (m)</translation>
    </message>
    <message>
      <source>Needs a pump (1 = yes)</source>
      <translation>Pompe nécessaire (1 = oui)</translation>
    </message>
    <message>
      <source>Variable-speed drives needed (kW)</source>
      <translation>Variateurs de vitesse nécessaires (kW)</translation>
    </message>
    <message>
      <source>Node of the discharge gauge</source>
      <translation>Nœud du manomètre de refoulement</translation>
    </message>
    <message>
      <source>Tank or node for the sensor</source>
      <translation>Réservoir ou nœud du capteur</translation>
    </message>
    <message>
      <source>Highest speed (1 = nominal)</source>
      <translation>Vitesse la plus haute (1 = nominale)</translation>
    </message>
    <message>
      <source>New equipment</source>
      <translation>Équipements à ajouter</translation>
    </message>
    <message>
      <source>Stages that it governs</source>
      <translation>Paliers où il est déterminant</translation>
    </message>
    <message>
      <source>Share of the stages (0–1)</source>
      <translation>Part des paliers (0–1)</translation>
    </message>
    <message>
      <source>variable-speed drives</source>
      <translation>des variateurs de vitesse</translation>
    </message>
    <message>
      <source>new or larger pumps</source>
      <translation>des pompes neuves ou plus puissantes</translation>
    </message>
    <message>
      <source>a bypass round the pumps</source>
      <translation>un by-pass des pompes</translation>
    </message>
    <message>
      <source>a throttling valve</source>
      <translation>une vanne d’étranglement</translation>
    </message>
    <message>
      <source>Today's operation is not shown: {reason}</source>
      <translation>Le fonctionnement actuel n’est pas montré : {reason}</translation>
    </message>
    <message>
      <source>As the model runs today: {finding}</source>
      <translation>Dans le fonctionnement actuel du modèle : {finding}</translation>
    </message>
    <message>
      <source>At {stage}, not even {lift} of head at the sources gives these nodes the minimum pressure: {ids}. Check the demands and diameters, and the valves on the way ({valves}).</source>
      <translation>Au palier « {stage} », même {lift} de charge aux sources ne donne pas la pression minimale à ces nœuds : {ids}. Vérifiez les demandes, les diamètres et les vannes sur le trajet ({valves}).</translation>
    </message>
    <message>
      <source>Whatever the sources do, valves ({valves}) keep some nodes below the minimum pressure, down to {lowest} ({count}): {ids}. The curves give these nodes all that the valves allow. Raise the valves' settings, or lower the minimum pressure.</source>
      <translation>Quoi que fassent les sources, des vannes ({valves}) maintiennent certains nœuds sous la pression minimale, jusqu’à {lowest} ({count}) : {ids}. Les courbes donnent à ces nœuds tout ce que les vannes permettent. Relevez les consignes des vannes, ou abaissez la pression minimale.</translation>
    </message>
    <message>
      <source>The setpoint model has equipment that these stations lack: {ids}. A pipe is added for a bypass, and the reservoir's level is lowered for a throttling valve.</source>
      <translation>Le modèle piloté par les courbes comporte des équipements que ces stations n’ont pas : {ids}. Une conduite est ajoutée pour un by-pass, et le niveau de la bâche est abaissé pour une vanne d’étranglement.</translation>
    </message>
    <message>
      <source>In the setpoint model, a reservoir at the setpoint heads stands for the pumps of: {ids}.</source>
      <translation>Dans le modèle de consigne, une bâche aux charges de consigne remplace les pompes de : {ids}.</translation>
    </message>
    <message>
      <source>In the setpoint model the pumps of {ids} run flat out where they cannot reach the curve, and the lowest pressure misses it by up to {pressure}.</source>
      <translation>Dans le modèle piloté par les courbes, les pompes de {ids} tournent à plein régime quand elles ne peuvent pas atteindre la courbe, et il manque jusqu’à {pressure} à la pression la plus basse.</translation>
    </message>
    <message>
      <source>Solved as written, the setpoint model differs from the curves at some stages: {stages}. The lowest pressure differs by up to {pressure}, and a source's flow by up to {flow}. Look for valves and boosters that can settle in more than one way.</source>
      <translation>Calculé tel qu’il est écrit, le modèle de consigne s’écarte des courbes à certains paliers : {stages}. L’écart atteint {pressure} sur la pression la plus basse, et {flow} sur le débit d’une source. Cherchez des vannes et des surpresseurs qui admettent plusieurs états d’équilibre.</translation>
    </message>
    <message>
      <source>In the setpoint model: {finding}</source>
      <translation>Dans le modèle de consigne : {finding}</translation>
    </message>
    <message>
      <source>Run at the speeds given, the pumps of {ids} do not quite follow the curves in EPANET: the lowest pressure differs by up to {pressure}, and a source's flow by up to {flow}. Take the speeds as approximate.</source>
      <translation>Aux vitesses indiquées, les pompes de {ids} ne suivent pas tout à fait les courbes dans EPANET : l’écart atteint {pressure} sur la pression la plus basse, et {flow} sur le débit d’une source. Tenez ces vitesses pour approximatives.</translation>
    </message>
    <message>
      <source>Setpoint curves of {file}, stage by stage. Made by Gradeline.</source>
      <translation>Courbes de consigne de {file}, palier par palier. Produit par Gradeline.</translation>
    </message>
    <message>
      <source>gradient</source>
      <translation>gradient</translation>
    </message>
    <message>
      <source>Nelder–Mead</source>
      <translation>Nelder–Mead</translation>
    </message>
    <message>
      <source>Hooke–Jeeves</source>
      <translation>Hooke–Jeeves</translation>
    </message>
    <message>
      <source>grid</source>
      <translation>grille</translation>
    </message>
    <message>
      <source>fixed shares</source>
      <translation>parts fixes</translation>
    </message>
    <message>
      <source>kept</source>
      <translation>conservés</translation>
    </message>
    <message>
      <source>shut off, as in version 1.1</source>
      <translation>isolés, comme en version 1.1</translation>
    </message>
    <message>
      <source>{source} already has a row. Keep only one.</source>
      <translation>{source} a déjà une ligne. N’en gardez qu’une.</translation>
    </message>
    <message>
      <source>the minimum flow is above the maximum. Correct one of them.</source>
      <translation>le débit minimal dépasse le débit maximal. Corrigez l’un des deux.</translation>
    </message>
    <message>
      <source>A demand factor</source>
      <translation>Un coefficient de demande</translation>
    </message>
    <message>
      <source>A share</source>
      <translation>Une part</translation>
    </message>
    <message>
      <source>Give at most {limit} demand factors.</source>
      <translation>Indiquez au plus {limit} coefficients de demande.</translation>
    </message>
    <message>
      <source>The method “{method}” is not one of: {known}.</source>
      <translation>La méthode « {method} » n’est pas parmi : {known}.</translation>
    </message>
    <message>
      <source>“tanks” is “{value}”, and not one of: {known}.</source>
      <translation>« tanks » vaut « {value} », qui n’est pas parmi : {known}.</translation>
    </message>
    <message>
      <source>demand factor {factor}</source>
      <translation>coefficient de demande {factor}</translation>
    </message>
    <message>
      <source>the model's own demand</source>
      <translation>demande propre du modèle</translation>
    </message>
    <message>
      <source>The curves are for the model's first day. At {time} its demand is {share} above that day's peak. To take the curves that far, give demand factors up to {factor}.</source>
      <translation>Les courbes valent pour le premier jour du modèle. À {time}, sa demande dépasse de {share} la pointe de ce jour. Pour prolonger les courbes jusque-là, indiquez des coefficients de demande jusqu’à {factor}.</translation>
    </message>
    <message>
      <source>{table}, row {row}: the model has no source {source}. Its sources are: {known}.</source>
      <translation>{table}, ligne {row} : le modèle n’a pas de source {source}. Ses sources sont : {known}.</translation>
    </message>
    <message>
      <source>{table}, row {row}: {source} pumps into separate zones. Give flow limits in a row for each of: {known}.</source>
      <translation>{table}, ligne {row} : {source} refoule vers des zones distinctes. Indiquez les limites de débit sur une ligne pour chacune de : {known}.</translation>
    </message>
    <message>
      <source>Sources that {table} does not list have no flow limits, free water, and the general price and efficiency: {ids}.</source>
      <translation>Les sources absentes de {table} n’ont pas de limite de débit, leur eau est gratuite, et elles prennent le prix et le rendement généraux : {ids}.</translation>
    </message>
    <message>
      <source>No speeds are given for stations whose pumps have a power and no curve: {ids}. Their bill is at the general efficiency. Give the pumps their curves in the model.</source>
      <translation>Aucune vitesse n’est donnée pour les stations dont les pompes ont une puissance mais pas de courbe : {ids}. Leur facture est calculée au rendement général. Donnez aux pompes leurs courbes dans le modèle.</translation>
    </message>
    <message>
      <source>No speeds are given for stations whose pumps draw from several sources or feed separate mains: {ids}. Their bill is at the general efficiency. Give each group of pumps a reservoir of its own.</source>
      <translation>Aucune vitesse n’est donnée pour les stations dont les pompes aspirent dans plusieurs sources ou alimentent des conduites distinctes : {ids}. Leur facture est calculée au rendement général. Donnez à chaque groupe de pompes sa propre bâche.</translation>
    </message>
    <message>
      <source>The pumps of {source} cannot reach its setpoint curve at some stages ({count}): {stages}. All together they would need {speed} of their nominal speed. It takes larger pumps, or storage for those hours.</source>
      <translation>Les pompes de {source} n’atteignent pas sa courbe de consigne à certains paliers ({count}) : {stages}. Toutes ensemble, il leur faudrait {speed} de leur vitesse nominale. Il faut de plus grosses pompes, ou un stockage pour ces heures.</translation>
    </message>
    <message>
      <source>The pumps of {source} work far from their best efficiency, under {share} of it or off their curve, at some stages ({count}): {stages}. A pump of another size would suit these flows better.</source>
      <translation>Les pompes de {source} travaillent loin de leur meilleur rendement, à moins de {share} de celui-ci ou hors de leur courbe, à certains paliers ({count}) : {stages}. Une pompe d’une autre taille conviendrait mieux à ces débits.</translation>
    </message>
    <message>
      <source>The pumps of {source} would run as slowly as {speed} of their nominal speed. Many may not run under half of it: ask their maker.</source>
      <translation>Les pompes de {source} descendraient à {speed} de leur vitesse nominale. Beaucoup ne doivent pas tourner à moins de la moitié : consultez le fabricant.</translation>
    </message>
    <message>
      <source>At some stages the head is set by a crest or a booster's inlet, which would otherwise be under a vacuum: {ids}. Customers then get more than the minimum pressure. Check these nodes' elevations.</source>
      <translation>À certains paliers, la charge est fixée par un point haut ou l’aspiration d’un surpresseur, qui serait sinon en dépression : {ids}. Les abonnés reçoivent alors plus que la pression minimale. Vérifiez les cotes de ces nœuds.</translation>
    </message>
    <message>
      <source>The model's demands are pressure-driven, and arrive in full only from its required pressure of {required}. The curves keep that, and not the minimum of {minimum}, so that nobody gets less water.</source>
      <translation>Les demandes du modèle dépendent de la pression, et ne sont entièrement satisfaites qu’à partir de sa pression requise de {required}. Les courbes maintiennent celle-ci, et non le minimum de {minimum}, pour que personne ne reçoive moins d’eau.</translation>
    </message>
    <message>
      <source>The shares that you gave are not used. To use them, choose the method “fixed shares”.</source>
      <translation>Les parts indiquées ne sont pas utilisées. Pour les utiliser, choisissez la méthode « parts fixes ».</translation>
    </message>
    <message>
      <source>H = a + b·Q² misses the curve of some sources by over {limit}: {ids}. Set their pumps from the table of curves, not from the formula.</source>
      <translation>H = a + b·Q² s’écarte de plus de {limit} de la courbe de certaines sources : {ids}. Réglez leurs pompes d’après la table des courbes, non d’après la formule.</translation>
    </message>
    <message>
      <source>Some sources need over {limit} of pump head: {ids}. Look at the critical nodes: a tank or a booster may be what serves them in practice, or the suction level may be wrong.</source>
      <translation>Certaines sources demandent plus de {limit} de HMT : {ids}. Examinez les nœuds critiques : ils sont peut-être desservis en pratique par un réservoir ou un surpresseur, ou le niveau d’aspiration est faux.</translation>
    </message>
    <message>
      <source>Part of the saving comes from taking more of the water from: {ids}. If a source cannot yield that much, give it a max_lps in the table of stations.</source>
      <translation>Une partie de l’économie vient d’un prélèvement accru sur : {ids}. Si une source ne peut pas fournir autant, donnez-lui un max_lps dans la table des stations.</translation>
    </message>
    <message>
      <source>The model has no efficiency curve for some pumps, so one efficiency is assumed at every flow, less what a lower speed and the drive lose: {ids}. For a firmer saving, give their curves under [ENERGY].</source>
      <translation>Le modèle n’a pas de courbe de rendement pour certaines pompes ; un même rendement est supposé à tout débit, diminué des pertes dues à la vitesse réduite et au variateur : {ids}. Pour une économie plus sûre, indiquez leurs courbes sous [ENERGY].</translation>
    </message>
    <message>
      <source>The model's own global efficiency, {efficiency}, is not used. To use it, set the pumping efficiency.</source>
      <translation>Le rendement global du modèle, {efficiency}, n’est pas utilisé. Pour l’utiliser, renseignez le rendement du pompage.</translation>
    </message>
    <message>
      <source>The tanks are kept, so the model's own sources and demands apply, and these are not used: {ids}. To use them, choose to shut the tanks off (TANKS).</source>
      <translation>Les réservoirs sont conservés : les sources et les demandes du modèle s’appliquent, et ces paramètres sont ignorés : {ids}. Pour les utiliser, choisissez d’isoler les réservoirs (TANKS).</translation>
    </message>
    <message>
      <source>The model is steady, so its tanks never fill or empty, and no speed can be tried. Set the hours to simulate (DURATION) to 24, or choose to shut the tanks off (TANKS).</source>
      <translation>Le modèle est en régime permanent : ses réservoirs ne se remplissent ni ne se vident, et aucune vitesse ne peut être essayée. Réglez les heures à simuler (DURATION) sur 24, ou choisissez d’isoler les réservoirs (TANKS).</translation>
    </message>
    <message>
      <source>Reservoirs that take water in are treated as storage, and not as sources of free water: {ids}.</source>
      <translation>Les bâches qui reçoivent de l’eau sont traitées comme du stockage, et non comme des sources d’eau gratuite : {ids}.</translation>
    </message>
    <message>
      <source>The model takes so long to solve that the search ended before it came to these stations: {ids}.</source>
      <translation>Le modèle est si long à calculer que la recherche s’est arrêtée avant d’arriver à ces stations : {ids}.</translation>
    </message>
    <message>
      <source>A lower speed would seem to save this share of the bill: {ids}. It is not proposed, because it takes the pumps far from their design flow, where they may be much less efficient. To have it weighed, give them efficiency curves under [ENERGY].</source>
      <translation>Une vitesse plus basse semblerait économiser cette part de la facture : {ids}. Elle n’est pas proposée, car elle éloigne beaucoup les pompes de leur débit nominal, et leur rendement peut alors être bien plus faible. Pour qu’elle soit étudiée, donnez-leur des courbes de rendement sous [ENERGY].</translation>
    </message>
    <message>
      <source>The model has no efficiency curve for some of the pumps that are slowed, so they are taken to keep their efficiency: {ids}. If it fell by {share}, nothing would be saved. Check the makers' curves first.</source>
      <translation>Le modèle n’a pas de courbe de rendement pour certaines des pompes ralenties ; leur rendement est donc supposé inchangé : {ids}. S’il baissait de {share}, l’économie serait nulle. Vérifiez d’abord les courbes des constructeurs.</translation>
    </message>
    <message>
      <source>At some stages ({stages}) the worst node gets more than the minimum pressure: with any less head from the sources ({ids}), a booster or a valve switches and the pressure falls below it.</source>
      <translation>À certains paliers ({stages}), le nœud le plus défavorisé reçoit plus que la pression minimale : dès que les sources ({ids}) donnent moins de charge, un surpresseur ou une vanne bascule et la pression passe en dessous.</translation>
    </message>
    <message>
      <source>At some stages ({stages}) the pumps cannot give the best split between the sources ({ids}), so the curves show the best one that they can give.</source>
      <translation>À certains paliers ({stages}), les pompes ne peuvent pas assurer la meilleure répartition entre les sources ({ids}) : les courbes montrent la meilleure à leur portée.</translation>
    </message>
    <message>
      <source>A flow control valve keeps a source ({ids}) below its min_lps. Change one of the two.</source>
      <translation>Un régulateur de débit maintient une source ({ids}) sous son min_lps. Modifiez l’un des deux.</translation>
    </message>
    <message>
      <source>At {stage}, EPANET does not converge on the network fed only by {ids}. Name the tanks that it relies on as sources, try lower demand factors, or look for boosters and valves that work against each other.</source>
      <translation>Au palier « {stage} », EPANET ne converge pas sur le réseau alimenté seulement par {ids}. Désignez comme sources les réservoirs dont il dépend, essayez des coefficients de demande plus faibles, ou cherchez des surpresseurs et des vannes qui se contrarient.</translation>
    </message>
    <message>
      <source>At {stage}, no split that was tried between the sources ({ids}) keeps the minimum pressure with a head that a pump could give. Check their valves, boosters and flow limits, or try other shares or another method.</source>
      <translation>Au palier « {stage} », aucune répartition essayée entre les sources ({ids}) ne maintient la pression minimale avec une HMT réalisable. Vérifiez leurs vannes, surpresseurs et limites de débit, ou essayez d’autres parts ou une autre méthode.</translation>
    </message>
    <message>
      <source>At {stage} the network takes {flow}, but its sources ({ids}) may give only {limit}. Raise max_lps in the table of stations.</source>
      <translation>Au palier « {stage} », le réseau appelle {flow}, mais ses sources ({ids}) ne peuvent fournir que {limit}. Augmentez max_lps dans la table des stations.</translation>
    </message>
    <message>
      <source>At {stage} the network takes {flow}, but its sources ({ids}) must give at least {limit}. Lower min_lps in the table of stations.</source>
      <translation>Au palier « {stage} », le réseau appelle {flow}, mais ses sources ({ids}) doivent fournir au moins {limit}. Réduisez min_lps dans la table des stations.</translation>
    </message>
    <message>
      <source>At {stage} the network takes {flow}, and the fixed shares of the sources ({ids}) break their flow limits. Change the shares or the limits.</source>
      <translation>Au palier « {stage} », le réseau appelle {flow}, et les parts fixes des sources ({ids}) enfreignent leurs limites de débit. Modifiez les parts ou les limites.</translation>
    </message>
    <message>
      <source>No junction of {file} has a demand, so there is no pressure to keep. Add demands.</source>
      <translation>Aucun nœud de {file} n’a de demande : il n’y a pas de pression à maintenir. Ajoutez des demandes.</translation>
    </message>
    <message>
      <source>No open pipes lead from the sources ({ids}) to a demand, and tanks are shut off unless they are named as sources. Name the tanks that feed the network under “Sources”: {tanks}.</source>
      <translation>Aucune conduite ouverte ne mène des sources ({ids}) à une demande, et les réservoirs sont isolés s’ils ne sont pas désignés comme sources. Indiquez sous « Sources » ceux qui alimentent le réseau : {tanks}.</translation>
    </message>
    <message>
      <source>{file} has no reservoir. Name the tanks that feed it under “Sources”: {tanks}.</source>
      <translation>{file} n’a pas de bâche. Indiquez sous « Sources » les réservoirs qui l’alimentent : {tanks}.</translation>
    </message>
    <message>
      <source>A source must be a reservoir or a tank of the model, and these are not: {ids}. Choose among: {known}. For a pumping station, name the reservoir that it draws from.</source>
      <translation>Une source doit être une bâche ou un réservoir du modèle, ce qui n’est pas le cas de : {ids}. Choisissez parmi : {known}. Pour une station de pompage, désignez sa bâche d’aspiration.</translation>
    </message>
    <message>
      <source>Name each source only once: {ids}.</source>
      <translation>Ne désignez chaque source qu’une fois : {ids}.</translation>
    </message>
    <message>
      <source>Tanks and reservoirs that are not named as sources are shut off: {ids}. The curves are for a network that is fed directly, without them.</source>
      <translation>Les réservoirs et bâches non désignés comme sources sont isolés : {ids}. Les courbes valent pour un réseau alimenté en direct, sans eux.</translation>
    </message>
    <message>
      <source>Tanks named as sources never run dry here, and what it takes to fill them is not counted: {ids}.</source>
      <translation>Les réservoirs désignés comme sources ne se vident jamais ici, et leur remplissage n’est pas compté : {ids}.</translation>
    </message>
    <message>
      <source>Sources that reach no demand are left out: {ids}.</source>
      <translation>Les sources qui n’atteignent aucune demande sont écartées : {ids}.</translation>
    </message>
    <message>
      <source>Nodes that no source reaches are left out ({count}, with {share} of the demand): {ids}. If a tank feeds them, name it under “Sources”; if not, check the closed pipes and valves.</source>
      <translation>Les nœuds qu’aucune source n’atteint sont écartés ({count}, avec {share} de la demande) : {ids}. Si un réservoir les alimente, indiquez-le sous « Sources » ; sinon, vérifiez les conduites et les vannes fermées.</translation>
    </message>
    <message>
      <source>Controls and rules do not act on the curves, unless they work a pipe or a valve by the clock alone: other links keep their initial state, and boosters run at today's speeds.</source>
      <translation>Les commandes et les règles n’agissent pas sur les courbes, sauf si elles manœuvrent une conduite ou une vanne d’après l’heure seule : les autres arcs gardent leur état initial, et les surpresseurs tournent à leur vitesse actuelle.</translation>
    </message>
    <message>
      <source>Links that start closed are opened where they are the only way to a demand: {ids}.</source>
      <translation>Les arcs fermés au départ sont ouverts quand ils sont le seul chemin vers une demande : {ids}.</translation>
    </message>
    <message>
      <source>Pipes whose pieces between junctions take different sizes ({count}): {ids}. On your own layer each shows its largest size and the cost of all its pieces; the sized model has each piece.</source>
      <translation>Conduites dont les tronçons entre nœuds reçoivent des diamètres différents ({count}) : {ids}. Sur votre couche, chacune affiche son plus grand diamètre et le coût de tous ses tronçons ; le modèle dimensionné détaille chaque tronçon.</translation>
    </message>
    <message>
      <source>Pipes that carry no water in the model, so that nothing sizes them ({count}): {ids}. Check the demands beyond them, and whether they are closed.</source>
      <translation>Conduites sans débit dans le modèle, que rien ne dimensionne donc ({count}) : {ids}. Vérifiez les demandes en aval, et si elles sont fermées.</translation>
    </message>
    <message>
      <source>Pipes that still lose more than J0 ({count}): {ids}. Add larger sizes to the catalogue.</source>
      <translation>Conduites qui perdent encore plus que J0 ({count}) : {ids}. Ajoutez des diamètres supérieurs au catalogue.</translation>
    </message>
    <message>
      <source>{table} names nodes that are not junctions of {file} ({count}): {ids}. Its junctions have ids such as {ours}.</source>
      <translation>{table} cite des nœuds qui ne sont pas des nœuds de demande de {file} ({count}) : {ids}. Ceux-ci ont des identifiants tels que {ours}.</translation>
    </message>
    <message>
      <source>Gradient with the proposed sizes (m/km)</source>
      <translation>Gradient aux diamètres proposés (m/km)</translation>
    </message>
    <message>
      <source>Peak velocity with the proposed sizes (m/s)</source>
      <translation>Vitesse de pointe aux diamètres proposés (m/s)</translation>
    </message>
    <message>
      <source>Governed by</source>
      <translation>Critère déterminant</translation>
    </message>
    <message>
      <source>Case that binds</source>
      <translation>Cas dimensionnant</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>Action</translation>
    </message>
    <message>
      <source>Failure that it cures</source>
      <translation>Insuffisance corrigée</translation>
    </message>
    <message>
      <source>fire at {node}</source>
      <translation>incendie en {node}</translation>
    </message>
    <message>
      <source>Friction costs nothing with these settings, so there is no J0 to size by. Give an energy price, or choose the life-cycle cost method.</source>
      <translation>Avec ces réglages, le frottement ne coûte rien : il n’y a pas de J0 pour dimensionner. Indiquez un prix de l’énergie, ou choisissez la méthode du coût global.</translation>
    </message>
    <message>
      <source>No pipe is chosen for sizing. Select some pipes, or give their ids.</source>
      <translation>Aucune conduite n’est choisie pour le dimensionnement. Sélectionnez des conduites, ou indiquez leurs identifiants.</translation>
    </message>
    <message>
      <source>Ids chosen for sizing that are not pipes of {file} ({count}): {ids}. Its pipes have ids such as {ours}. Check the ids, or the field that holds them.</source>
      <translation>Identifiants à dimensionner qui ne sont pas des conduites de {file} ({count}) : {ids}. Ses conduites ont des identifiants tels que {ours}. Vérifiez les identifiants, ou le champ qui les contient.</translation>
    </message>
    <message>
      <source>node {id} has {pressure}, which is {amount} under its minimum of {limit}</source>
      <translation>le nœud {id} a {pressure}, soit {amount} sous son minimum de {limit}</translation>
    </message>
    <message>
      <source>node {id} has {pressure}, which is {amount} over its maximum of {limit}</source>
      <translation>le nœud {id} a {pressure}, soit {amount} au-dessus de son maximum de {limit}</translation>
    </message>
    <message>
      <source>No sizes were found in {table} that meet the limits.</source>
      <translation>Aucun jeu de diamètres respectant les limites n’a été trouvé dans {table}.</translation>
    </message>
    <message>
      <source>In the best design found: {places}.</source>
      <translation>Dans la meilleure solution trouvée : {places}.</translation>
    </message>
    <message>
      <source>EPANET does not converge with them. Raise TRIALS under [OPTIONS].</source>
      <translation>EPANET ne converge pas avec ces diamètres. Augmentez TRIALS sous [OPTIONS].</translation>
    </message>
    <message>
      <source>Even with the largest size in every pipe: {places}.</source>
      <translation>Même avec le plus grand diamètre partout : {places}.</translation>
    </message>
    <message>
      <source>Ask for less flow or pressure there, size more pipes, or raise the head at the source.</source>
      <translation>Demandez-y moins de débit ou de pression, dimensionnez plus de conduites, ou relevez la charge à la source.</translation>
    </message>
    <message>
      <source>Of the pipes that are not being sized, these take most pressure from node {id}: {pipes}.</source>
      <translation>Parmi les conduites non dimensionnées, voici celles qui ôtent le plus de pression au nœud {id} : {pipes}.</translation>
    </message>
    <message>
      <source>node {id} is cut off</source>
      <translation>le nœud {id} est isolé</translation>
    </message>
    <message>
      <source>in the case “{case}”, {place}</source>
      <translation>dans le cas « {case} », {place}</translation>
    </message>
    <message>
      <source>other cases that fail: {count}</source>
      <translation>autres cas en échec : {count}</translation>
    </message>
    <message>
      <source>pipe {id} runs at {velocity}, which is {amount} over the maximum</source>
      <translation>la vitesse dans la conduite {id} est de {velocity}, soit {amount} au-dessus du maximum</translation>
    </message>
    <message>
      <source>Nodes that stay under {minimum}, with their pressure in the best design found ({count}): {ids}. Lower the minimum pressure, add larger sizes to the catalogue, size more pipes, or raise the head at the source.</source>
      <translation>Nœuds qui restent sous {minimum}, avec leur pression dans la meilleure solution trouvée ({count}) : {ids}. Abaissez la pression minimale, ajoutez des diamètres supérieurs au catalogue, dimensionnez plus de conduites, ou relevez la charge à la source.</translation>
    </message>
    <message>
      <source>That is the model's REQUIRED PRESSURE, under which not all the demand arrives.</source>
      <translation>C’est la REQUIRED PRESSURE du modèle, sous laquelle la demande n’est pas entièrement satisfaite.</translation>
    </message>
    <message>
      <source>Nodes that stay under their own minimum ({count}): {ids}.</source>
      <translation>Nœuds qui restent sous leur propre minimum ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Nodes that stay over their maximum ({count}): {ids}.</source>
      <translation>Nœuds qui restent au-dessus de leur maximum ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Nodes left in a vacuum, or a deeper one ({count}): {ids}.</source>
      <translation>Nœuds mis en dépression, ou en dépression accrue ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Tanks that would run dry: {ids}.</source>
      <translation>Réservoirs qui se videraient : {ids}.</translation>
    </message>
    <message>
      <source>Pipes that stay faster than {limit} ({count}): {ids}. Raise the maximum velocity, or add larger sizes to the catalogue.</source>
      <translation>Conduites où la vitesse reste supérieure à {limit} ({count}) : {ids}. Relevez la vitesse maximale, ou ajoutez des diamètres supérieurs au catalogue.</translation>
    </message>
    <message>
      <source>Pipes whose pressure, up to {pressure}, is above the rating of the sizes that suit them ({count}): {ids}. Add a higher pressure class to the catalogue.</source>
      <translation>Conduites dont la pression, jusqu’à {pressure}, dépasse la classe des diamètres qui leur conviennent ({count}) : {ids}. Ajoutez une classe de pression supérieure au catalogue.</translation>
    </message>
    <message>
      <source>The J0 rule is not used in reinforcing, which seeks the least price that meets the limits.</source>
      <translation>La règle de J0 ne sert pas au renforcement, qui cherche le prix le plus bas respectant les limites.</translation>
    </message>
    <message>
      <source>Pipes that are kept and run faster than {limit} ({count}): {ids}. That limit is for new pipes only.</source>
      <translation>Conduites conservées où la vitesse dépasse {limit} ({count}) : {ids}. Cette limite ne vaut que pour les conduites neuves.</translation>
    </message>
    <message>
      <source>too high a velocity in a new pipe</source>
      <translation>vitesse trop élevée dans une conduite neuve</translation>
    </message>
    <message>
      <source>low level in tank {node}</source>
      <translation>niveau bas dans le réservoir {node}</translation>
    </message>
    <message>
      <source>high pressure at {node}</source>
      <translation>pression trop forte en {node}</translation>
    </message>
    <message>
      <source>low pressure at {node}</source>
      <translation>pression trop faible en {node}</translation>
    </message>
    <message>
      <source>Nodes that no pipes were found to cure, and the pressure that each still lacks ({count}): {ids}. They may stand too high for their source, or need a pump, a larger tank, or pipes that were not offered.</source>
      <translation>Nœuds pour lesquels aucune solution par des conduites n’a été trouvée, avec la pression qui manque encore à chacun ({count}) : {ids}. Ils sont peut-être trop hauts pour leur source, ou demandent une pompe, un réservoir plus grand ou des conduites qui n’ont pas été proposées.</translation>
    </message>
    <message>
      <source>Hydrants that no pipes were found to cure, and the pressure that a fire still leaves lacking, there or elsewhere ({count}): {ids}. They may need more head at the source, or pipes that were not offered.</source>
      <translation>Poteaux pour lesquels aucune solution par des conduites n’a été trouvée, avec la pression qui manque encore en cas d’incendie, sur place ou ailleurs ({count}) : {ids}. Il leur faut peut-être plus de charge à la source, ou des conduites qui n’ont pas été proposées.</translation>
    </message>
    <message>
      <source>Of those, some lack more with the works than without ({count}): {ids}.</source>
      <translation>Pour certains d’entre eux, le déficit est plus grand avec les travaux que sans ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Nodes over their maximum pressure ({count}): {ids}. That takes a pressure-reducing valve, not a pipe.</source>
      <translation>Nœuds au-dessus de leur pression maximale ({count}) : {ids}. Il y faut un réducteur de pression, et non une conduite.</translation>
    </message>
    <message>
      <source>Without the works, these tanks run dry: {ids}. A stronger pump, other controls or more storage may cure the low pressures for much less than pipes do. Try that in the model first.</source>
      <translation>Sans les travaux, ces réservoirs se vident : {ids}. Une pompe plus puissante, d’autres commandes ou plus de stockage peuvent corriger les faibles pressions pour bien moins cher que des conduites. Essayez d’abord cela dans le modèle.</translation>
    </message>
    <message>
      <source>New pipes that run too fast, or have more pressure than their rating ({count}): {ids}. Add larger sizes or a higher pressure class to the catalogue.</source>
      <translation>Conduites neuves où la vitesse est trop élevée, ou la pression supérieure à leur classe ({count}) : {ids}. Ajoutez au catalogue de plus grands diamètres ou une classe de pression supérieure.</translation>
    </message>
    <message>
      <source>cut off</source>
      <translation>isolé</translation>
    </message>
    <message>
      <source>The method is “{method}”; it must be “life-cycle” or “j0”.</source>
      <translation>La méthode est « {method} » ; elle doit être « life-cycle » ou « j0 ».</translation>
    </message>
    <message>
      <source>“existing” is “{value}”; it must be “relay” or “reinforce”.</source>
      <translation>« existing » vaut « {value} » ; il faut « relay » ou « reinforce ».</translation>
    </message>
    <message>
      <source>Give pipe_ids as a list, with one id in each item.</source>
      <translation>Donnez pipe_ids sous forme de liste, avec un identifiant par élément.</translation>
    </message>
    <message>
      <source>Give optional_ids as a list, with one id in each item.</source>
      <translation>Donnez optional_ids sous forme de liste, avec un identifiant par élément.</translation>
    </message>
    <message>
      <source>Nodes without demand whose pressure is negative even with the largest sizes ({count}): {ids}. Check their elevations, and the route.</source>
      <translation>Nœuds sans demande dont la pression est négative même aux plus grands diamètres ({count}) : {ids}. Vérifiez leurs cotes, et le tracé.</translation>
    </message>
    <message>
      <source>No sizes were found that bring these nodes to {minimum} ({count}): {ids}. They are short in the model as given too, with all its demands, and get no worse.</source>
      <translation>Aucun diamètre trouvé n’amène ces nœuds à {minimum} ({count}) : {ids}. Ils manquent aussi de pression dans le modèle fourni, avec toutes ses demandes, et leur situation ne s’aggrave pas.</translation>
    </message>
    <message>
      <source>The mean flow out of these reservoirs depends on the sizes, and nothing in the model holds it: {changes}. Check that the new flows suit them.</source>
      <translation>Le débit moyen sortant de ces bâches dépend des diamètres, et rien ne le fixe dans le modèle : {changes}. Vérifiez que les nouveaux débits leur conviennent.</translation>
    </message>
    <message>
      <source>Nodes at which a fire leaves too little pressure, there or elsewhere, and by how much ({count}): {ids}. They fail with the largest sizes, and in the model as given with all its demands. To mend them, size more of the existing pipes.</source>
      <translation>Nœuds où un incendie laisse trop peu de pression, sur place ou ailleurs, avec le déficit ({count}) : {ids}. Ils échouent aux plus grands diamètres, et dans le modèle fourni avec toutes ses demandes. Pour y remédier, dimensionnez davantage de conduites existantes.</translation>
    </message>
    <message>
      <source>No hydrant stands at the new nodes ({ids}), so no fire is tried there. Add the planned hydrants, or leave the hydrants blank to try every node with demand.</source>
      <translation>Il n’y a pas de poteau d’incendie aux nouveaux nœuds ({ids}) : aucun incendie n’y est testé. Ajoutez les poteaux prévus, ou laissez les poteaux vides pour tester tous les nœuds avec demande.</translation>
    </message>
    <message>
      <source>Nodes that were already under {minimum} and lose more pressure with the best sizes found ({count}): {changes}. Add larger or smoother sizes to the catalogue, or size more pipes.</source>
      <translation>Nœuds déjà sous {minimum} qui perdent encore de la pression avec les meilleurs diamètres trouvés ({count}) : {changes}. Ajoutez au catalogue des tuyaux plus gros ou plus lisses, ou dimensionnez plus de conduites.</translation>
    </message>
    <message>
      <source>With the proposed sizes these tanks run lower than before: {ids}. Check over several days that they refill.</source>
      <translation>Aux diamètres proposés, ces réservoirs descendent plus bas qu’avant : {ids}. Vérifiez sur plusieurs jours qu’ils se remplissent.</translation>
    </message>
    <message>
      <source>Expected life left (years)</source>
      <translation>Durée de vie résiduelle attendue (ans)</translation>
    </message>
    <message>
      <source>Length that wears out (km)</source>
      <translation>Linéaire arrivant en fin de vie (km)</translation>
    </message>
    <message>
      <source>Cost of renewing it (money)</source>
      <translation>Coût de son renouvellement (monnaie)</translation>
    </message>
    <message>
      <source>Budget (money a year)</source>
      <translation>Budget (monnaie par an)</translation>
    </message>
    <message>
      <source>Backlog of worn-out mains (money)</source>
      <translation>Retard de renouvellement (monnaie)</translation>
    </message>
    <message>
      <source>Mean age (years)</source>
      <translation>Âge moyen (ans)</translation>
    </message>
    <message>
      <source>Replacement value (money)</source>
      <translation>Valeur à neuf (monnaie)</translation>
    </message>
    <message>
      <source>Mean life (years)</source>
      <translation>Durée de vie moyenne (ans)</translation>
    </message>
    <message>
      <source>Sustaining budget (money a year)</source>
      <translation>Budget de pérennisation (monnaie par an)</translation>
    </message>
    <message>
      <source>the ages must rise from life_min to life_50 to life_10.</source>
      <translation>les âges doivent croître de life_min à life_50, puis à life_10.</translation>
    </message>
    <message>
      <source>no survival curve fits these ages. Move life_50 towards the middle of the other two.</source>
      <translation>aucune courbe de survie ne s’ajuste à ces âges. Rapprochez life_50 du milieu des deux autres.</translation>
    </message>
    <message>
      <source>“{material}” has other lives in an earlier row.</source>
      <translation>« {material} » a d’autres durées de vie dans une ligne précédente.</translation>
    </message>
    <message>
      <source>Give at most {most} budgets (BUDGET_LEVELS).</source>
      <translation>Indiquez au plus {most} budgets (BUDGET_LEVELS).</translation>
    </message>
    <message>
      <source>“{text}” is not clear as a list of budgets (BUDGET_LEVELS). Type plain sums with commas between them, such as 500000, 1000000.</source>
      <translation>« {text} » n’est pas une liste de budgets claire (BUDGET_LEVELS). Saisissez de simples montants séparés par des virgules, comme 500000, 1000000.</translation>
    </message>
    <message>
      <source>{layer} has no pipe in service that has a length.</source>
      <translation>{layer} n’a aucune conduite en service qui ait une longueur.</translation>
    </message>
    <message>
      <source>other</source>
      <translation>autres</translation>
    </message>
    <message>
      <source>{table} gives no lives for these materials, so they have the usual ones: {ids}.</source>
      <translation>{table} ne donne pas de durées de vie pour ces matériaux, qui reçoivent donc les durées usuelles : {ids}.</translation>
    </message>
    <message>
      <source>In {table}, “{name}” is {material}, which has other lives in an earlier row. Keep one of them.</source>
      <translation>Dans {table}, « {name} » désigne le matériau {material}, qui a d’autres durées de vie dans une ligne précédente. Ne gardez qu’une des deux lignes.</translation>
    </message>
    <message>
      <source>Rows of {table} that name no material of the mains: {ids}.</source>
      <translation>Lignes de {table} qui ne désignent aucun matériau des conduites : {ids}.</translation>
    </message>
    <message>
      <source>No pipe of {layer} has a year in which it was laid. Choose that field (INSTALLED_FIELD), or add one with your best guess for each district.</source>
      <translation>Aucune conduite de {layer} n’a d’année de pose. Choisissez ce champ (INSTALLED_FIELD), ou ajoutez-en un avec votre meilleure estimation pour chaque quartier.</translation>
    </message>
    <message>
      <source>{share} of the length has no year laid, and is taken to be as old as the rest of its material.</source>
      <translation>Sur {share} du linéaire, l’année de pose manque : l’âge retenu est celui des autres conduites du même matériau.</translation>
    </message>
    <message>
      <source>No catalogue of your own prices was given, so every sum of money rests on example prices. Real prices in a street are often several times as high.</source>
      <translation>Aucun catalogue de vos prix n’est fourni : tous les montants reposent sur des prix d’exemple. Les prix réels sous chaussée sont souvent plusieurs fois plus élevés.</translation>
    </message>
    <message>
      <source>as in the renewal plan</source>
      <translation>comme dans le plan de renouvellement</translation>
    </message>
    <message>
      <source>No pipe of {layer} has a diameter to price it by. Choose that field (DIAMETER_FIELD).</source>
      <translation>Aucune conduite de {layer} n’a de diamètre permettant de la chiffrer. Choisissez ce champ (DIAMETER_FIELD).</translation>
    </message>
    <message>
      <source>Each row of the log counts as one burst, though {where} is above 1 in some ({count}). If those are several bursts, the forecast is too low: give each a row.</source>
      <translation>Chaque ligne de l’historique compte pour une casse, bien que {where} dépasse 1 dans certaines ({count}). S’il s’agit de plusieurs casses, la prévision est trop basse : donnez une ligne à chacune.</translation>
    </message>
    <message>
      <source>Field with the date of each burst</source>
      <translation>Champ de la date de chaque casse</translation>
    </message>
    <message>
      <source>No burst in {layer} has a date or a year that can be used. Choose its date field (BURST_DATE_FIELD) among: {fields}.</source>
      <translation>Aucune casse de {layer} n’a de date ou d’année utilisable. Choisissez son champ de date (BURST_DATE_FIELD) parmi : {fields}.</translation>
    </message>
    <message>
      <source>The dates of the bursts are taken from {where}, though “{other}” gives other years. If that is the right field, choose it (BURST_DATE_FIELD).</source>
      <translation>Les dates des casses sont lues dans {where}, bien que « {other} » donne d’autres années. Si c’est le bon champ, choisissez-le (BURST_DATE_FIELD).</translation>
    </message>
    <message>
      <source>Not bursts of a main, by {where}: {values}.</source>
      <translation>Ne sont pas des casses sur conduite, selon {where} : {values}.</translation>
    </message>
    <message>
      <source>Rows whose value in {where} is not understood count as bursts of a main: {values}. If they are not, say what the values mean in the table of your own words (VOCABULARY).</source>
      <translation>Les lignes dont la valeur dans {where} n’est pas reconnue comptent comme des casses sur conduite : {values}. Si ce n’en sont pas, précisez le sens des valeurs dans la table de votre vocabulaire (VOCABULARY).</translation>
    </message>
    <message>
      <source>Field of the bursts with the pipe's id</source>
      <translation>Champ des casses qui identifie la conduite</translation>
    </message>
    <message>
      <source>The bursts name their pipes, so choose the field with the pipe ids (PIPE_ID) among: {fields}.</source>
      <translation>Les casses désignent leur conduite : choisissez le champ des identifiants de conduite (PIPE_ID) parmi : {fields}.</translation>
    </message>
    <message>
      <source>Where pipes share an id, its bursts are shared out among them by length ({count}): {ids}.</source>
      <translation>Quand des conduites ont le même identifiant, ses casses sont réparties entre elles au prorata de la longueur ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>The bursts cannot be placed by position, as they or the mains are not drawn. Choose the field of {layer} that names the pipe (BURST_PIPE_FIELD) among: {fields}.</source>
      <translation>Les casses ne peuvent pas être rattachées par leur position, car elles ou les conduites ne sont pas dessinées. Choisissez le champ de {layer} qui désigne la conduite (BURST_PIPE_FIELD) parmi : {fields}.</translation>
    </message>
    <message>
      <source>Pipes lined after {year}, where you end the record, are forecast as they were then ({count}): {ids}.</source>
      <translation>Pour les conduites chemisées après {year}, fin de votre période d’observation, la prévision porte sur leur état d’alors ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>No burst in {layer} is within {distance} of a main. Check both layers' CRS, raise the search distance (SEARCH_DISTANCE), or choose the field that names the pipe (BURST_PIPE_FIELD).</source>
      <translation>Aucune casse de {layer} n’est à moins de {distance} d’une conduite. Vérifiez le SCR des deux couches, augmentez le rayon de recherche (SEARCH_DISTANCE), ou choisissez le champ qui désigne la conduite (BURST_PIPE_FIELD).</translation>
    </message>
    <message>
      <source>No burst names one of the mains: {where} has {theirs}, and the pipes' ids are {ours}. Choose the two fields that match (BURST_PIPE_FIELD and PIPE_ID).</source>
      <translation>Aucune casse ne désigne l’une des conduites : {where} contient {theirs}, et les identifiants des conduites sont {ours}. Choisissez les deux champs qui se correspondent (BURST_PIPE_FIELD et PIPE_ID).</translation>
    </message>
    <message>
      <source>{count} bursts ({share}) are older than their pipes. Unless so many were replaced, the forecast is too low: check the fields of the year laid and of the date (INSTALLED_FIELD, BURST_DATE_FIELD).</source>
      <translation>{count} casses ({share}) sont antérieures à la pose de leur conduite. À moins qu’autant aient été remplacées, la prévision est trop basse : vérifiez les champs de l’année de pose et de la date (INSTALLED_FIELD, BURST_DATE_FIELD).</translation>
    </message>
    <message>
      <source>{count} bursts ({share}) have no date, or match no pipe. That is as it should be if their pipes are gone or elsewhere. If they were on these pipes, the forecast is too low: see the bursts not used.</source>
      <translation>{count} casses ({share}) n’ont pas de date, ou ne correspondent à aucune conduite. C’est normal si leurs conduites ont disparu ou sont ailleurs. Si elles ont touché ces conduites, la prévision est trop basse : voyez les casses non utilisées.</translation>
    </message>
    <message>
      <source>{count} bursts ({share}) are on service connections, hydrant legs or drains, and are left out. If their points were only put at an address, the forecast is too low: give each the id of its main.</source>
      <translation>{count} casses ({share}) touchent des branchements, des raccordements de poteaux ou des vidanges, et sont écartées. Si leurs points ont seulement été placés à une adresse, la prévision est trop basse : donnez à chacune l’identifiant de sa conduite.</translation>
    </message>
    <message>
      <source>{count} bursts name a pipe in {where} that is not among the mains, and count against the nearest main: {ids}. If their own pipes are left out by a filter, or were replaced, the forecast is too high.</source>
      <translation>{count} casses désignent, dans {where}, une conduite absente de la couche, et sont imputées à la plus proche : {ids}. Si leurs propres conduites sont masquées par un filtre, ou ont été remplacées, la prévision est trop élevée.</translation>
    </message>
    <message>
      <source>Cancelled, or not a burst</source>
      <translation>Annulée, ou n’est pas une casse</translation>
    </message>
    <message>
      <source>On a service pipe or a fitting, not on a main</source>
      <translation>Sur un branchement ou un accessoire, non sur une conduite</translation>
    </message>
    <message>
      <source>No date that can be read, or one that cannot be true</source>
      <translation>Date absente, illisible ou impossible</translation>
    </message>
    <message>
      <source>Before the record</source>
      <translation>Avant la période d’observation</translation>
    </message>
    <message>
      <source>After the record</source>
      <translation>Après la période d’observation</translation>
    </message>
    <message>
      <source>In a year that is only partly logged</source>
      <translation>Dans une année enregistrée en partie seulement</translation>
    </message>
    <message>
      <source>Neither a pipe id nor a position</source>
      <translation>Ni identifiant de conduite ni position</translation>
    </message>
    <message>
      <source>Its pipe is not among the mains</source>
      <translation>Sa conduite n’est pas dans la couche des conduites</translation>
    </message>
    <message>
      <source>No main within the search distance</source>
      <translation>Aucune conduite dans le rayon de recherche</translation>
    </message>
    <message>
      <source>Its pipe is not in service</source>
      <translation>Sa conduite n’est pas en service</translation>
    </message>
    <message>
      <source>Older than its pipe, or of the same year</source>
      <translation>Antérieure à la pose de sa conduite, ou de la même année</translation>
    </message>
    <message>
      <source>Before its pipe was lined, or in the same year</source>
      <translation>Antérieure au chemisage de sa conduite, ou de la même année</translation>
    </message>
    <message>
      <source>Its pipe has no length</source>
      <translation>Sa conduite n’a pas de longueur</translation>
    </message>
    <message>
      <source>Repeats another row: same pipe and day, or same job</source>
      <translation>Doublon d’une autre ligne : même conduite et même jour, ou même intervention</translation>
    </message>
    <message>
      <source>The log has almost nothing for {years}. That is taken as a gap in it.</source>
      <translation>L’historique ne contient presque rien pour {years}. C’est tenu pour une lacune.</translation>
    </message>
    <message>
      <source>The log covers only part of {year}, which counts as {share} of a year.</source>
      <translation>L’historique ne couvre qu’une partie de {year}, qui compte pour {share} d’une année.</translation>
    </message>
    <message>
      <source>Before {year} the log has too few bursts to be whole, so the record starts there. If they are all that there were, set the first year of the record (RECORD_FROM).</source>
      <translation>Avant {year}, l’historique a trop peu de casses pour être complet : l’observation commence donc là. S’il n’y en a pas eu d’autres, indiquez la première année d’observation (RECORD_FROM).</translation>
    </message>
    <message>
      <source>After {year} the log has too few bursts to be whole, so the record ends there. If they are all that there were, set the last year of the record (RECORD_TO).</source>
      <translation>Après {year}, l’historique a trop peu de casses pour être complet : l’observation s’arrête donc là. S’il n’y en a pas eu d’autres, indiquez la dernière année d’observation (RECORD_TO).</translation>
    </message>
    <message>
      <source>Few of the bursts of {years} match a pipe, so the record leaves those years out.</source>
      <translation>Peu de casses de {years} correspondent à une conduite : ces années sont exclues de l’observation.</translation>
    </message>
    <message>
      <source>The years that you set include {years}, with far fewer bursts than the rest. If the log was not kept then, the forecast is wrong: leave RECORD_FROM and RECORD_TO blank.</source>
      <translation>Les années indiquées comprennent {years}, avec bien moins de casses que les autres. Si l’historique n’était pas tenu alors, la prévision est fausse : laissez RECORD_FROM et RECORD_TO vides.</translation>
    </message>
    <message>
      <source>The log does not reach {years}, so the record leaves that out.</source>
      <translation>L’historique ne couvre pas {years} : cette période est exclue de l’observation.</translation>
    </message>
    <message>
      <source>Rows that repeat a job, by {where}: {count}.</source>
      <translation>Lignes qui répètent une intervention, selon {where} : {count}.</translation>
    </message>
    <message>
      <source>The diameters in {where} are typically {value}, so they are read in {unit}. If that is wrong, choose the unit of diameter (DIAMETER_UNIT).</source>
      <translation>Dans {where}, les diamètres valent en général {value} : ils sont donc lus en {unit}. Si c’est faux, choisissez l’unité de diamètre (DIAMETER_UNIT).</translation>
    </message>
    <message>
      <source>Pipes with no value in “{field}” take that of {where}: {count}.</source>
      <translation>Conduites sans valeur dans « {field} », qui prennent celle trouvée dans {where} : {count}.</translation>
    </message>
    <message>
      <source>Plastic sizes in {where} that give no wall take the usual one, which leaves these bores in mm: {sizes}. For another, write the size as 110x10 or 110 SDR 11.</source>
      <translation>Dans {where}, les tubes plastiques sans épaisseur indiquée prennent l’épaisseur usuelle, d’où ces diamètres intérieurs en mm : {sizes}. Pour une autre, écrivez le diamètre sous la forme 110x10 ou 110 SDR 11.</translation>
    </message>
    <message>
      <source>The diameters in {where} are outer ones. Give inner ones if you can.</source>
      <translation>Dans {where}, les diamètres sont extérieurs. Fournissez si possible les diamètres intérieurs.</translation>
    </message>
    <message>
      <source>Outer diameters in {where} from which the wall was taken off, by its thickness or class: {count}.</source>
      <translation>Diamètres extérieurs, dans {where}, dont la paroi a été déduite d’après son épaisseur ou sa classe : {count}.</translation>
    </message>
    <message>
      <source>The diameters in {where} cannot be in the unit that its name gives, so they are read in {unit}.</source>
      <translation>Dans {where}, les diamètres ne peuvent pas être dans l’unité qu’indique son nom : ils sont lus en {unit}.</translation>
    </message>
    <message>
      <source>Plastic pipes whose size in {where} looks like an outer diameter: {count}. It is taken as the bore, which understates friction by a third or more. Give the inner diameter, or write the size as 110 PN10.</source>
      <translation>Conduites plastiques dont le diamètre, dans {where}, semble extérieur : {count}. Il est pris pour le diamètre intérieur, ce qui sous-estime le frottement d’un tiers ou plus. Fournissez le diamètre intérieur, ou écrivez-le sous la forme 110 PN10.</translation>
    </message>
    <message>
      <source>Pipes of 12 mm or less in {where}: {count}. If these sizes are inches, write them as 6".</source>
      <translation>Conduites de 12 mm ou moins dans {where} : {count}. Si ce sont des pouces, écrivez-les sous la forme 6".</translation>
    </message>
    <message>
      <source>{name} is “{value}”; it must be one of: {options}.</source>
      <translation>{name} vaut « {value} » ; il faut l’une de ces valeurs : {options}.</translation>
    </message>
    <message>
      <source>With flows in L/s the water typically moves at {speed}, which is fast. In m³/h it would be {other}. Check the unit of flow (FLOW_UNIT).</source>
      <translation>Avec des débits en L/s, l’eau circule en général à {speed}, ce qui est rapide. En m³/h, ce serait {other}. Vérifiez l’unité de débit (FLOW_UNIT).</translation>
    </message>
    <message>
      <source>Open {file} with geopandas.read_file() first, and pass what that returns.</source>
      <translation>Ouvrez d’abord {file} avec geopandas.read_file(), et passez son résultat.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, so it is taken to be in {crs}.</source>
      <translation>{layer} n’a pas de SCR : {crs} est supposé.</translation>
    </message>
    <message>
      <source>Not mains, by {where}: {values}.</source>
      <translation>Ne sont pas des conduites du réseau, selon {where} : {values}.</translation>
    </message>
    <message>
      <source>Kinds of pipe in {where} that are not understood are taken as mains: {values}. Say what they mean in the table of your own words (VOCABULARY).</source>
      <translation>Dans {where}, les types de canalisation non reconnus sont tenus pour des conduites du réseau : {values}. Précisez leur sens dans la table de votre vocabulaire (VOCABULARY).</translation>
    </message>
    <message>
      <source>By {where}, no pipe in service is a main, so all of them are treated as mains.</source>
      <translation>Selon {where}, aucune canalisation en service n’est une conduite du réseau : toutes sont donc traitées comme telles.</translation>
    </message>
    <message>
      <source>The coordinates of {layer} do not fit its CRS. Assign it the right one.</source>
      <translation>Les coordonnées de {layer} ne cadrent pas avec son SCR. Assignez-lui le bon.</translation>
    </message>
    <message>
      <source>The values of {where} repeat or are blank, so they are not taken as ids.</source>
      <translation>Dans {where}, des valeurs sont répétées ou vides : elles ne servent pas d’identifiants.</translation>
    </message>
    <message>
      <source>Mains</source>
      <translation>Conduites</translation>
    </message>
    <message>
      <source>Bursts</source>
      <translation>Casses</translation>
    </message>
    <message>
      <source>Customers</source>
      <translation>Abonnés</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Sources</translation>
    </message>
    <message>
      <source>Hydrants</source>
      <translation>Poteaux d’incendie</translation>
    </message>
    <message>
      <source>id</source>
      <translation>identifiant</translation>
    </message>
    <message>
      <source>diameter</source>
      <translation>diamètre</translation>
    </message>
    <message>
      <source>wall thickness</source>
      <translation>épaisseur de paroi</translation>
    </message>
    <message>
      <source>length</source>
      <translation>longueur</translation>
    </message>
    <message>
      <source>material</source>
      <translation>matériau</translation>
    </message>
    <message>
      <source>year laid</source>
      <translation>année de pose</translation>
    </message>
    <message>
      <source>year lined</source>
      <translation>année de chemisage</translation>
    </message>
    <message>
      <source>lined or not</source>
      <translation>chemisée ou non</translation>
    </message>
    <message>
      <source>kind of lining</source>
      <translation>type de chemisage</translation>
    </message>
    <message>
      <source>date taken out of service</source>
      <translation>date de mise hors service</translation>
    </message>
    <message>
      <source>street</source>
      <translation>rue</translation>
    </message>
    <message>
      <source>status</source>
      <translation>état</translation>
    </message>
    <message>
      <source>kind of pipe</source>
      <translation>type de canalisation</translation>
    </message>
    <message>
      <source>kind of valve</source>
      <translation>type de vanne</translation>
    </message>
    <message>
      <source>date of the burst</source>
      <translation>date de la casse</translation>
    </message>
    <message>
      <source>pipe that burst</source>
      <translation>conduite cassée</translation>
    </message>
    <message>
      <source>job number</source>
      <translation>numéro d’intervention</translation>
    </message>
    <message>
      <source>kind of job</source>
      <translation>type d’intervention</translation>
    </message>
    <message>
      <source>number of customers</source>
      <translation>nombre d’abonnés</translation>
    </message>
    <message>
      <source>critical site</source>
      <translation>site sensible</translation>
    </message>
    <message>
      <source>fire flow</source>
      <translation>débit d’incendie</translation>
    </message>
    <message>
      <source>type</source>
      <translation>type</translation>
    </message>
    <message>
      <source>date</source>
      <translation>date</translation>
    </message>
    <message>
      <source>in service</source>
      <translation>en service</translation>
    </message>
    <message>
      <source>out of service</source>
      <translation>hors service</translation>
    </message>
    <message>
      <source>planned</source>
      <translation>en projet</translation>
    </message>
    <message>
      <source>cancelled</source>
      <translation>annulé</translation>
    </message>
    <message>
      <source>open</source>
      <translation>ouverte</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>fermée</translation>
    </message>
    <message>
      <source>cannot be shut</source>
      <translation>impossible à fermer</translation>
    </message>
    <message>
      <source>check valve</source>
      <translation>clapet anti-retour</translation>
    </message>
    <message>
      <source>shuts the main</source>
      <translation>sectionne la conduite</translation>
    </message>
    <message>
      <source>does not shut the main</source>
      <translation>ne sectionne pas la conduite</translation>
    </message>
    <message>
      <source>main</source>
      <translation>conduite du réseau</translation>
    </message>
    <message>
      <source>service connection</source>
      <translation>branchement</translation>
    </message>
    <message>
      <source>hydrant leg</source>
      <translation>raccordement de poteau</translation>
    </message>
    <message>
      <source>drain or overflow</source>
      <translation>vidange ou trop-plein</translation>
    </message>
    <message>
      <source>burst of a main</source>
      <translation>casse sur conduite</translation>
    </message>
    <message>
      <source>no burst</source>
      <translation>pas une casse</translation>
    </message>
    <message>
      <source>not on a main</source>
      <translation>hors conduite du réseau</translation>
    </message>
    <message>
      <source>structural lining</source>
      <translation>chemisage structurant</translation>
    </message>
    <message>
      <source>coating</source>
      <translation>revêtement</translation>
    </message>
    <message>
      <source>ordinary customer</source>
      <translation>abonné ordinaire</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>inconnu</translation>
    </message>
    <message>
      <source>ignore</source>
      <translation>ignorer</translation>
    </message>
    <message>
      <source>usual word</source>
      <translation>terme usuel</translation>
    </message>
    <message>
      <source>the layer's code list</source>
      <translation>liste de codes de la couche</translation>
    </message>
    <message>
      <source>yours</source>
      <translation>votre vocabulaire</translation>
    </message>
    <message>
      <source>assumed</source>
      <translation>supposé</translation>
    </message>
    <message>
      <source>not read</source>
      <translation>non lu</translation>
    </message>
    <message>
      <source>the field “{field}” of {layer}</source>
      <translation>le champ « {field} » de {layer}</translation>
    </message>
    <message>
      <source>{purpose}: using {where}.</source>
      <translation>{purpose} : {where}.</translation>
    </message>
    <message>
      <source>The layer {layer} has no field “{field}”. Choose one of: {fields}.</source>
      <translation>La couche {layer} n’a pas de champ « {field} ». Choisissez parmi : {fields}.</translation>
    </message>
    <message>
      <source>The name of {where} gives the unit {unit}, which does not suit what it is read for, and is ignored. Check the field and the unit that you chose.</source>
      <translation>D’après son nom, {where} est en {unit}, unité qui ne convient pas à son usage et qui est ignorée. Vérifiez le champ et l’unité choisis.</translation>
    </message>
    <message>
      <source>The values of {where} are in {unit}, as its name says.</source>
      <translation>Dans {where}, les valeurs sont en {unit}, comme l’indique son nom.</translation>
    </message>
    <message>
      <source>Letters in {where} are garbled. Set the layer's encoding in its properties, or save it as UTF-8.</source>
      <translation>Des caractères sont altérés dans {where}. Réglez l’encodage de la couche dans ses propriétés, ou enregistrez-la en UTF-8.</translation>
    </message>
    <message>
      <source>Values of {where} that cannot be used are taken as unknown ({count}): {values}.</source>
      <translation>Dans {where}, les valeurs inutilisables sont tenues pour inconnues ({count}) : {values}.</translation>
    </message>
    <message>
      <source>{layer} has no lines. This needs the mains as a line layer.</source>
      <translation>{layer} n’a pas de lignes. Il faut ici les conduites sous forme de couche de lignes.</translation>
    </message>
    <message>
      <source>No customer of {layer} is in service. Say what its statuses mean in the table of your own words (VOCABULARY).</source>
      <translation>Aucun abonné de {layer} n’est en service. Précisez le sens de ses états dans la table de votre vocabulaire (VOCABULARY).</translation>
    </message>
    <message>
      <source>No customer of {layer} is within {distance} of a main. Check that it is the right layer, and its CRS.</source>
      <translation>Aucun abonné de {layer} n’est à moins de {distance} d’une conduite. Vérifiez que c’est la bonne couche, et son SCR.</translation>
    </message>
    <message>
      <source>Each feature counts as one customer. If {where} says how many there are, choose it (CUSTOMER_COUNT_FIELD).</source>
      <translation>Chaque entité compte pour un abonné. Si {where} en donne le nombre, choisissez-le (CUSTOMER_COUNT_FIELD).</translation>
    </message>
    <message>
      <source>There are no numbers of customers in {where}. Choose another.</source>
      <translation>Il n’y a pas de nombres d’abonnés dans {where}. Choisissez-en un autre.</translation>
    </message>
    <message>
      <source>Features with no usable number in {where} count as one customer each ({count}).</source>
      <translation>Les entités sans nombre utilisable dans {where} comptent chacune pour un abonné ({count}).</translation>
    </message>
    <message>
      <source>No customer is taken as critical, because {where} holds more than yes and no. Choose the field that marks them (CRITICAL_FIELD).</source>
      <translation>Aucun abonné n’est tenu pour sensible, car {where} contient autre chose que oui et non. Choisissez le champ qui les signale (CRITICAL_FIELD).</translation>
    </message>
    <message>
      <source>Critical customers</source>
      <translation>Abonnés sensibles</translation>
    </message>
    <message>
      <source>By {where}, {share} of the customers are critical. It should be blank, 0 or no for the others.</source>
      <translation>Selon {where}, {share} des abonnés sont sensibles. Pour les autres, il doit être vide, ou valoir 0 ou non.</translation>
    </message>
    <message>
      <source>Setting TOLERANCE to {value} would join {count} of them.</source>
      <translation>Porter TOLERANCE à {value} en raccorderait {count}.</translation>
    </message>
    <message>
      <source>The nearest main is {distance} away.</source>
      <translation>La conduite la plus proche est à {distance}.</translation>
    </message>
    <message>
      <source>Length: {length}. Customers: {count}. Pipes: {ids}.</source>
      <translation>Longueur : {length}. Abonnés : {count}. Conduites : {ids}.</translation>
    </message>
    <message>
      <source>{layer} has no geometry. This needs its features on the map.</source>
      <translation>{layer} n’a pas de géométrie. Ses entités doivent être sur la carte.</translation>
    </message>
    <message>
      <source>Parts of the network that reach no source</source>
      <translation>Parties du réseau qui n’atteignent aucune source</translation>
    </message>
    <message>
      <source>They have no results. Join them to the rest, or add their source.</source>
      <translation>Elles n’ont pas de résultats. Raccordez-les au reste, ou ajoutez leur source.</translation>
    </message>
    <message>
      <source>Parts that closed valves keep from every source</source>
      <translation>Parties isolées de toute source par des vannes fermées</translation>
    </message>
    <message>
      <source>They have no results. Check the status of the valves around them.</source>
      <translation>Elles n’ont pas de résultats. Vérifiez l’état des vannes qui les entourent.</translation>
    </message>
    <message>
      <source>Parts that are not joined to the rest</source>
      <translation>Parties non raccordées au reste</translation>
    </message>
    <message>
      <source>Their segments may come out too small. Join them where they meet in the ground.</source>
      <translation>Leurs biefs risquent d’être trop petits. Raccordez-les là où elles se rejoignent sur le terrain.</translation>
    </message>
    <message>
      <source>Pipe ends that stop just short of another main</source>
      <translation>Extrémités qui s’arrêtent juste avant une autre conduite</translation>
    </message>
    <message>
      <source>They are taken as dead ends. Snap those that are joined in the ground.</source>
      <translation>Elles sont tenues pour des bouts d’antenne. Accrochez celles qui sont raccordées sur le terrain.</translation>
    </message>
    <message>
      <source>Pipes drawn on top of another that has a valve</source>
      <translation>Conduites superposées à une autre qui porte une vanne</translation>
    </message>
    <message>
      <source>Water passes that valve through them, so segments may come out too large. Delete them, or draw them apart.</source>
      <translation>L’eau contourne la vanne par ces conduites : les biefs risquent d’être trop grands. Supprimez-les, ou décalez leur tracé.</translation>
    </message>
    <message>
      <source>Pipes with no line</source>
      <translation>Conduites sans tracé</translation>
    </message>
    <message>
      <source>They have no results. Draw them.</source>
      <translation>Elles n’ont pas de résultats. Dessinez-les.</translation>
    </message>
    <message>
      <source>Valves that are on no main in service</source>
      <translation>Vannes hors de toute conduite en service</translation>
    </message>
    <message>
      <source>They are not used, so segments may come out too large. Move them onto their mains.</source>
      <translation>Elles ne sont pas utilisées : les biefs risquent d’être trop grands. Placez-les sur leur conduite.</translation>
    </message>
    <message>
      <source>Valves on a junction of three or more pipes</source>
      <translation>Vannes à la jonction de trois conduites ou plus</translation>
    </message>
    <message>
      <source>Each is taken to shut the nearest pipe, or else the branch. Move it a little along the pipe that it shuts.</source>
      <translation>Chacune est supposée fermer la conduite la plus proche, ou à défaut la dérivation. Décalez-la un peu le long de la conduite qu’elle ferme.</translation>
    </message>
    <message>
      <source>Valves in the same place as another</source>
      <translation>Vannes au même endroit qu’une autre</translation>
    </message>
    <message>
      <source>The two count as one.</source>
      <translation>Les deux comptent pour une.</translation>
    </message>
    <message>
      <source>Valves that are several points in one feature</source>
      <translation>Vannes faites de plusieurs points dans une seule entité</translation>
    </message>
    <message>
      <source>Only the first point is used. Split them with “Multipart to singleparts”.</source>
      <translation>Seul le premier point est utilisé. Séparez-les avec « De morceaux multiples à morceaux uniques ».</translation>
    </message>
    <message>
      <source>Customers far from any main</source>
      <translation>Abonnés loin de toute conduite</translation>
    </message>
    <message>
      <source>They are counted on the nearest. Check that no main is missing.</source>
      <translation>Ils sont comptés sur la plus proche. Vérifiez qu’il ne manque pas de conduite.</translation>
    </message>
    <message>
      <source>Customers with no main within reach</source>
      <translation>Abonnés sans conduite à portée</translation>
    </message>
    <message>
      <source>They are not counted. Check their positions and the layer's CRS.</source>
      <translation>Ils ne sont pas comptés. Vérifiez leur position et le SCR de la couche.</translation>
    </message>
    <message>
      <source>Sources far from any main</source>
      <translation>Sources loin de toute conduite</translation>
    </message>
    <message>
      <source>They are taken to feed the nearest. Move them onto the mains that they feed.</source>
      <translation>Elles sont supposées alimenter la plus proche. Placez-les sur les conduites qu’elles alimentent.</translation>
    </message>
    <message>
      <source>Sources with no main within reach</source>
      <translation>Sources sans conduite à portée</translation>
    </message>
    <message>
      <source>They are not used. Move them onto the mains that they feed.</source>
      <translation>Elles ne sont pas utilisées. Placez-les sur les conduites qu’elles alimentent.</translation>
    </message>
    <message>
      <source>Hydrants with no main within reach</source>
      <translation>Poteaux sans conduite à proximité</translation>
    </message>
    <message>
      <source>Their fire flow cannot be checked. Check their positions, and that no main is missing.</source>
      <translation>Leur débit d’incendie ne peut pas être vérifié. Contrôlez leur position, et qu’aucune conduite ne manque.</translation>
    </message>
    <message>
      <source>Source status</source>
      <translation>État de la source</translation>
    </message>
    <message>
      <source>Field with the valve ids</source>
      <translation>Champ des identifiants de vanne</translation>
    </message>
    <message>
      <source>Setting VALVE_DISTANCE to {value} would take in {count} of them.</source>
      <translation>Porter VALVE_DISTANCE à {value} en inclurait {count}.</translation>
    </message>
    <message>
      <source>metres</source>
      <translation>mètres</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>pieds</translation>
    </message>
    <message>
      <source>kilometres</source>
      <translation>kilomètres</translation>
    </message>
    <message>
      <source>miles</source>
      <translation>miles</translation>
    </message>
    <message>
      <source>Length field</source>
      <translation>Champ de la longueur</translation>
    </message>
    <message>
      <source>The lines on the map add up to {drawn}, which is used, but the lengths in {where} to {stated}. If the map is only schematic, choose that field (LENGTH_FIELD).</source>
      <translation>Les lignes de la carte totalisent {drawn}, valeur qui est utilisée, mais dans {where}, les longueurs totalisent {stated}. Si la carte n’est qu’un schéma, choisissez ce champ (LENGTH_FIELD).</translation>
    </message>
    <message>
      <source>The lengths in {where} are {ratio} times the drawn ones, so they are read in {unit}. If that is wrong, choose the unit of length (LENGTH_UNIT).</source>
      <translation>Dans {where}, les longueurs valent {ratio} fois celles du tracé : elles sont donc lues en {unit}. Si c’est faux, choisissez l’unité de longueur (LENGTH_UNIT).</translation>
    </message>
    <message>
      <source>The lengths in {where} are only {ratio} times the drawn ones, so those on the map are used.</source>
      <translation>Dans {where}, les longueurs ne valent que {ratio} fois celles du tracé : celles de la carte sont donc utilisées.</translation>
    </message>
    <message>
      <source>The lengths in {where} are {ratio} times the drawn ones, as if they were in {unit}. Check the unit of length (LENGTH_UNIT).</source>
      <translation>Dans {where}, les longueurs valent {ratio} fois celles du tracé, comme si elles étaient en {unit}. Vérifiez l’unité de longueur (LENGTH_UNIT).</translation>
    </message>
    <message>
      <source>The lengths in {where} are typically {ratio} times the drawn ones, and are used as stated. If the map is right, clear that field or choose another (LENGTH_FIELD).</source>
      <translation>Dans {where}, les longueurs valent en général {ratio} fois celles du tracé, et sont utilisées telles quelles. Si la carte est juste, videz ce champ ou choisissez-en un autre (LENGTH_FIELD).</translation>
    </message>
    <message>
      <source>The lengths in {where} are {ratio} times the drawn ones, as if the drawing were in feet. Assign the layer its CRS.</source>
      <translation>Dans {where}, les longueurs valent {ratio} fois celles du tracé, comme si le dessin était en pieds. Attribuez son SCR à la couche.</translation>
    </message>
    <message>
      <source>Pieces of a split line each have its whole length in {where}, so it is shared among them ({count}): {ids}.</source>
      <translation>Les tronçons d’une ligne découpée portent chacun sa longueur totale dans {where} : elle est répartie entre eux ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Lengths in {where} that are 3.28 times the drawn ones, as if in feet, are used as stated ({count}): {ids}. Convert or clear them.</source>
      <translation>Dans {where}, les longueurs qui valent 3,28 fois celles du tracé, comme en pieds, sont utilisées telles quelles ({count}) : {ids}. Convertissez-les ou effacez-les.</translation>
    </message>
    <message>
      <source>Lengths in {where} that are far from the drawn ones are used as stated ({count}; {stated} against {drawn}): {ids}. Clear those that are wrong.</source>
      <translation>Dans {where}, les longueurs très éloignées de celles du tracé sont utilisées telles quelles ({count} ; {stated} contre {drawn}) : {ids}. Effacez celles qui sont fausses.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, and its coordinates look like degrees. Assign it its CRS.</source>
      <translation>{layer} n’a pas de SCR, et ses coordonnées ressemblent à des degrés. Assignez-lui son SCR.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, so its coordinates are taken as metres. If they are feet, choose that unit of length (LENGTH_UNIT).</source>
      <translation>{layer} n’a pas de SCR : ses coordonnées sont supposées en mètres. Si ce sont des pieds, choisissez cette unité de longueur (LENGTH_UNIT).</translation>
    </message>
    <message>
      <source>Lined or not</source>
      <translation>Chemisée ou non</translation>
    </message>
    <message>
      <source>Year of lining</source>
      <translation>Année de chemisage</translation>
    </message>
    <message>
      <source>Kind of lining</source>
      <translation>Type de chemisage</translation>
    </message>
    <message>
      <source>{layer} has no lines to measure. Choose its length field (LENGTH_FIELD) among: {fields}.</source>
      <translation>{layer} n’a pas de lignes à mesurer. Choisissez son champ de longueur (LENGTH_FIELD) parmi : {fields}.</translation>
    </message>
    <message>
      <source>No pipe has a length in {where}. Check that it is the right field.</source>
      <translation>Aucune conduite n’a de longueur dans {where}. Vérifiez que c’est le bon champ.</translation>
    </message>
    <message>
      <source>Pipes of {layer} with neither a length nor a line count as 0 m ({count}): {ids}.</source>
      <translation>Les conduites de {layer} sans longueur ni tracé comptent pour 0 m ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>The lengths in {where} are taken as metres. If they are not, choose the unit of length (LENGTH_UNIT).</source>
      <translation>Dans {where}, les longueurs sont supposées en mètres. Sinon, choisissez l’unité de longueur (LENGTH_UNIT).</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Diamètre</translation>
    </message>
    <message>
      <source>Year laid</source>
      <translation>Année de pose</translation>
    </message>
    <message>
      <source>Choose the field of {layer} that holds the model's pipe ids (PIPE_ID).</source>
      <translation>Choisissez le champ de {layer} qui contient les identifiants de conduite du modèle (PIPE_ID).</translation>
    </message>
    <message>
      <source>No value of “{field}” in {layer} ({theirs}) is a pipe of the model ({ours}). Choose the field that holds the model's ids (PIPE_ID).</source>
      <translation>Aucune valeur de « {field} » dans {layer} ({theirs}) n’est une conduite du modèle ({ours}). Choisissez le champ qui contient les identifiants du modèle (PIPE_ID).</translation>
    </message>
    <message>
      <source>PVC</source>
      <translation>PVC</translation>
    </message>
    <message>
      <source>polyethylene</source>
      <translation>polyéthylène</translation>
    </message>
    <message>
      <source>plastic</source>
      <translation>plastique</translation>
    </message>
    <message>
      <source>ductile iron</source>
      <translation>fonte ductile</translation>
    </message>
    <message>
      <source>cast iron</source>
      <translation>fonte grise</translation>
    </message>
    <message>
      <source>galvanised iron</source>
      <translation>acier galvanisé</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>acier</translation>
    </message>
    <message>
      <source>asbestos cement</source>
      <translation>amiante-ciment</translation>
    </message>
    <message>
      <source>concrete</source>
      <translation>béton</translation>
    </message>
    <message>
      <source>copper</source>
      <translation>cuivre</translation>
    </message>
    <message>
      <source>lead</source>
      <translation>plomb</translation>
    </message>
    <message>
      <source>unknown material</source>
      <translation>matériau inconnu</translation>
    </message>
    <message>
      <source>{table} needs the columns “value” and “means”, as in: FGL, cast iron.</source>
      <translation>Il faut à {table} les colonnes « value » et « means », par exemple : FGL, fonte grise.</translation>
    </message>
    <message>
      <source>{table}, row {row}: “{value}” already has another meaning.</source>
      <translation>{table}, ligne {row} : « {value} » a déjà un autre sens.</translation>
    </message>
    <message>
      <source>{table}, row {row}: “{value}” is no material, status or valve type. Write one of: {options}.</source>
      <translation>{table}, ligne {row} : « {value} » n’est ni un matériau, ni un état, ni un type de vanne. Écrivez l’un de ceux-ci : {options}.</translation>
    </message>
    <message>
      <source>The result takes no account of {where}, though it could change it: {values}. Run “Check data” and say what the field means, or that it is to be ignored (VOCABULARY).</source>
      <translation>Le résultat ne prend pas en compte {where}, qui pourrait pourtant le changer : {values}. Lancez « Vérifier les données » et précisez le sens de ce champ, ou qu’il faut l’ignorer (VOCABULARY).</translation>
    </message>
    <message>
      <source>The values in {fields} leave out {share} of the layer {layer} ({count} features). If that is wrong, run “Check data” and correct what they are taken to mean (VOCABULARY).</source>
      <translation>Les valeurs de {fields} écartent {share} de la couche {layer} ({count} entités). Si c’est à tort, lancez « Vérifier les données » et corrigez le sens qui leur est donné (VOCABULARY).</translation>
    </message>
    <message>
      <source>Pipes of {layer} with no roughness and no known material count as new {material}: {values}. Say what each is in the table of your own words (VOCABULARY), or give a roughness.</source>
      <translation>Les conduites de {layer} sans rugosité ni matériau connu sont supposées neuves, en {material} : {values}. Précisez chacun dans la table de votre vocabulaire (VOCABULARY), ou indiquez une rugosité.</translation>
    </message>
    <message>
      <source>No pipe is in service, by {where}. Choose another status field (STATUS_FIELD), or say what its values mean in the table of your own words (VOCABULARY).</source>
      <translation>Aucune conduite n’est en service, selon {where}. Choisissez un autre champ d’état (STATUS_FIELD), ou précisez le sens de ses valeurs dans la table de votre vocabulaire (VOCABULARY).</translation>
    </message>
    <message>
      <source>Not in service, by {where}: {values}.</source>
      <translation>Hors service, selon {where} : {values}.</translation>
    </message>
    <message>
      <source>Statuses in {where} that are not understood are taken as open and in service: {values}. Say what they mean in the table of your own words (VOCABULARY).</source>
      <translation>Dans {where}, les états non reconnus sont tenus pour ouverts et en service : {values}. Précisez leur sens dans la table de votre vocabulaire (VOCABULARY).</translation>
    </message>
    <message>
      <source>Valve status</source>
      <translation>État de la vanne</translation>
    </message>
    <message>
      <source>Most valves are read as closed ({count}). Check the field with their status (VALVE_STATUS_FIELD).</source>
      <translation>La plupart des vannes sont lues comme fermées ({count}). Vérifiez le champ de leur état (VALVE_STATUS_FIELD).</translation>
    </message>
    <message>
      <source>Valve types in {where} that are not understood are taken as isolation valves: {values}. Say what they mean in the table of your own words (VOCABULARY).</source>
      <translation>Dans {where}, les types de vanne non reconnus sont tenus pour des vannes de sectionnement : {values}. Précisez leur sens dans la table de votre vocabulaire (VOCABULARY).</translation>
    </message>
    <message>
      <source>{name} must be a number, not “{value}”.</source>
      <translation>{name} : il faut un nombre, et non « {value} ».</translation>
    </message>
    <message>
      <source>{name} is {value}; it must be above {low}.</source>
      <translation>{name} vaut {value} ; il faut plus de {low}.</translation>
    </message>
    <message>
      <source>{name} is {value}; it must be at least {low}.</source>
      <translation>{name} vaut {value} ; il faut au moins {low}.</translation>
    </message>
    <message>
      <source>{name} is {value}; it must be a fraction up to 1. For 75 %, type 0.75.</source>
      <translation>{name} vaut {value} ; il faut une fraction, au plus 1. Pour 75 %, saisissez 0,75.</translation>
    </message>
    <message>
      <source>{name} is {value}; it must be at most {high}.</source>
      <translation>{name} vaut {value} ; il faut au plus {high}.</translation>
    </message>
    <message>
      <source>Pass the table through {function}() first.</source>
      <translation>Passez d’abord la table par {function}().</translation>
    </message>
    <message>
      <source>{file} is over our limit of {limit} MB. Is it the right file?</source>
      <translation>{file} dépasse notre limite de {limit} Mo. Est-ce le bon fichier ?</translation>
    </message>
    <message>
      <source>Cannot read {file}: {reason}. Check the path.</source>
      <translation>Impossible de lire {file} : {reason}. Vérifiez le chemin.</translation>
    </message>
    <message>
      <source>The encoding of {file} cannot be told, so its letters would be garbled. Save it as “CSV UTF-8”, or load it in QGIS, set its encoding in the layer's properties and choose that layer.</source>
      <translation>L’encodage de {file} ne peut pas être déterminé : ses caractères seraient altérés. Enregistrez-le en « CSV UTF-8 », ou chargez-le dans QGIS, réglez son encodage dans les propriétés de la couche et choisissez cette couche.</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Conduite</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>Nœud</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Longueur (m)</translation>
    </message>
    <message>
      <source>Diameter (mm)</source>
      <translation>Diamètre (mm)</translation>
    </message>
    <message>
      <source>Mean flow (L/s)</source>
      <translation>Débit moyen (L/s)</translation>
    </message>
    <message>
      <source>Proposed diameter (mm)</source>
      <translation>Diamètre proposé (mm)</translation>
    </message>
    <message>
      <source>Proposed size</source>
      <translation>Tuyau proposé</translation>
    </message>
    <message>
      <source>Investment (money)</source>
      <translation>Investissement (monnaie)</translation>
    </message>
    <message>
      <source>Cancelled. This tool has written nothing.</source>
      <translation>Annulé. Cet outil n’a rien écrit.</translation>
    </message>
    <message>
      <source>money</source>
      <translation>monnaie</translation>
    </message>
    <message>
      <source>m per (L/s)²</source>
      <translation>m par (L/s)²</translation>
    </message>
    <message>
      <source>ft per gpm²</source>
      <translation>ft par gpm²</translation>
    </message>
    <message>
      <source>per km</source>
      <translation>par km</translation>
    </message>
    <message>
      <source>per mile</source>
      <translation>par mile</translation>
    </message>
    <message>
      <source>per km a year</source>
      <translation>par km et par an</translation>
    </message>
    <message>
      <source>per mile a year</source>
      <translation>par mile et par an</translation>
    </message>
    <message>
      <source>per 100 km a year</source>
      <translation>par 100 km et par an</translation>
    </message>
    <message>
      <source>per 100 miles a year</source>
      <translation>par 100 miles et par an</translation>
    </message>
    <message>
      <source>per metre</source>
      <translation>par mètre</translation>
    </message>
    <message>
      <source>per foot</source>
      <translation>par pied</translation>
    </message>
    <message>
      <source>per m³</source>
      <translation>par m³</translation>
    </message>
    <message>
      <source>per kgal</source>
      <translation>par kgal</translation>
    </message>
    <message>
      <source>{currency} a year</source>
      <translation>{currency} par an</translation>
    </message>
    <message>
      <source>{currency} an hour</source>
      <translation>{currency} par heure</translation>
    </message>
    <message>
      <source>{currency} today</source>
      <translation>{currency}, actualisé</translation>
    </message>
    <message>
      <source>{currency} per kWh</source>
      <translation>{currency} par kWh</translation>
    </message>
    <message>
      <source>{currency} per metre</source>
      <translation>{currency} par mètre</translation>
    </message>
    <message>
      <source>{currency} per foot</source>
      <translation>{currency} par pied</translation>
    </message>
    <message>
      <source>{currency} per m of head</source>
      <translation>{currency} par m de charge</translation>
    </message>
    <message>
      <source>{currency} per ft of head</source>
      <translation>{currency} par ft de charge</translation>
    </message>
    <message>
      <source>{label}: {text}</source>
      <translation>{label} : {text}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} et {count} de plus</translation>
    </message>
    <message>
      <source>a nominal size of {nominal} mm is too far from the inner diameter of {diameter} mm. If it is in inches, head the column “Nominal size (in)”.</source>
      <translation>un diamètre nominal de {nominal} mm est trop éloigné du diamètre intérieur de {diameter} mm. S’il est en pouces, intitulez la colonne « Nominal size (in) ».</translation>
    </message>
    <message>
      <source>the size {diameter} mm is also in row {other}, with another price or other figures. Keep one, or tell them apart by material or pressure_bar.</source>
      <translation>le diamètre {diameter} mm figure aussi ligne {other}, avec un autre prix ou d’autres valeurs. N’en gardez qu’un, ou distinguez-les par material ou pressure_bar.</translation>
    </message>
    <message>
      <source>The diameters in {table} are too small to be in mm. If they are inches, head the column “Diameter (in)”.</source>
      <translation>Les diamètres de {table} sont trop petits pour être en mm. S’ils sont en pouces, intitulez la colonne « Diameter (in) ».</translation>
    </message>
    <message>
      <source>the built-in example (ductile iron, in euros of 2019, from Martin-Candilejo et al.)</source>
      <translation>l’exemple intégré (fonte ductile, en euros de 2019, d’après Martin-Candilejo et al.)</translation>
    </message>
    <message>
      <source>{table} has only one size to fit, so J0 uses the cost exponent {exponent} through its price.</source>
      <translation>{table} n’a qu’un diamètre pour l’ajustement : J0 utilise l’exposant de coût {exponent}, calé sur son prix.</translation>
    </message>
    <message>
      <source>In {table}, prices do not rise with diameter. Check its two columns.</source>
      <translation>Dans {table}, les prix n’augmentent pas avec le diamètre. Vérifiez ses deux colonnes.</translation>
    </message>
    <message>
      <source>The prices in {table} follow a power of the diameter poorly (R² = {r2}), so J0 is rough. Look for a typing error, or give each material its own J0.</source>
      <translation>Les prix de {table} suivent mal une puissance du diamètre (R² = {r2}) : J0 est approximatif. Cherchez une faute de frappe, ou donnez à chaque matériau son propre J0.</translation>
    </message>
    <message>
      <source>it has a “value” but no “field”. Name the field that holds the value.</source>
      <translation>elle a une valeur dans « value », mais rien dans « field ». Indiquez le champ qui contient la valeur.</translation>
    </message>
    <message>
      <source>it has a distance in “within_m” but no “layer”. Name the layer to measure from.</source>
      <translation>elle a une distance dans « within_m », mais rien dans « layer ». Indiquez la couche depuis laquelle mesurer.</translation>
    </message>
    <message>
      <source>the range “{value}” runs backwards. Write the smaller number first.</source>
      <translation>la plage « {value} » est à l’envers. Écrivez d’abord le plus petit nombre.</translation>
    </message>
    <message>
      <source>{table} has over {limit} rows. Is it the right table?</source>
      <translation>{table} a plus de {limit} lignes. Est-ce la bonne table ?</translation>
    </message>
    <message>
      <source>it has neither a “burst_cost” nor a “price_factor”. Give one or both.</source>
      <translation>elle n’a ni « burst_cost » ni « price_factor ». Indiquez l’un des deux, ou les deux.</translation>
    </message>
    <message>
      <source>No size in {table} reaches the minimum diameter of {diameter} mm. Lower it, or add larger sizes.</source>
      <translation>Aucun diamètre de {table} n’atteint le minimum de {diameter} mm. Abaissez-le, ou ajoutez des diamètres supérieurs.</translation>
    </message>
    <message>
      <source>No catalogue was given, so prices come from {table}. Give your own before you decide.</source>
      <translation>Aucun catalogue n’est fourni : les prix viennent de {table}. Fournissez le vôtre avant de décider.</translation>
    </message>
    <message>
      <source>{file} has no price under [ENERGY]. Give it one, or leave the model's own prices (MODEL_PRICES) off.</source>
      <translation>{file} n’a pas de prix sous [ENERGY]. Ajoutez-en un, ou ne cochez pas les prix du modèle (MODEL_PRICES).</translation>
    </message>
    <message>
      <source>The model's own energy price, {theirs} per kWh on average, is not used: energy is priced at {ours}. To use the model's, tick “Use the model's own energy prices” (MODEL_PRICES).</source>
      <translation>Le prix de l’énergie du modèle, {theirs} par kWh en moyenne, n’est pas utilisé : l’énergie est comptée à {ours}. Pour utiliser celui du modèle, cochez « Utiliser les prix de l’énergie du modèle » (MODEL_PRICES).</translation>
    </message>
    <message>
      <source>No cost rule names these places, so they have no effect: {ids}. Write each name under “layer” in the cost rules (COST_RULES).</source>
      <translation>Aucune règle de coût ne cite ces lieux, qui sont donc sans effet : {ids}. Écrivez chaque nom sous « layer » dans les règles de coût (COST_RULES).</translation>
    </message>
    <message>
      <source>The cost rule “{rule}” applies to no pipe: none lies within {distance} of its features in {layer}. Check the distance (within_m) and the layer's CRS.</source>
      <translation>La règle de coût « {rule} » ne s’applique à aucune conduite : aucune n’est à moins de {distance} de ses entités dans {layer}. Vérifiez la distance (within_m) et le SCR de la couche.</translation>
    </message>
    <message>
      <source>The cost rule “{rule}” names the layer “{layer}”, which is not among the places (PLACES): {names}. Add that layer to them, or correct the name.</source>
      <translation>La règle de coût « {rule} » cite la couche « {layer} », qui n’est pas parmi les lieux (PLACES) : {names}. Ajoutez-y cette couche, ou corrigez le nom.</translation>
    </message>
    <message>
      <source>Pipes with no line cannot be near a place, so those cost rules pass them over ({count}): {ids}.</source>
      <translation>Les conduites sans tracé ne peuvent pas être proches d’un lieu : ces règles de coût les ignorent donc ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>The cost rule “{rule}” applies to no pipe: nothing in {layer} matches it. Its values are: {values}.</source>
      <translation>La règle de coût « {rule} » ne s’applique à aucune conduite : rien n’y correspond dans {layer}. Les valeurs présentes sont : {values}.</translation>
    </message>
    <message>
      <source>The cost rule “{rule}” cannot be used. {why}</source>
      <translation>La règle de coût « {rule} » est inutilisable. {why}</translation>
    </message>
    <message>
      <source>EPANET cannot solve the model when it is run on, so the pumps' bill rests on its own duration of {duration} alone. Give it controls that hold for any day.</source>
      <translation>EPANET ne peut pas calculer le modèle quand la simulation est prolongée : la facture des pompes ne repose donc que sur sa propre durée de {duration}. Donnez-lui des commandes valables n’importe quel jour.</translation>
    </message>
    <message>
      <source>The model takes so many steps that its run for the pumps' bill was stopped at {time}, so the bill is rough. Look for tanks or controls that switch every few seconds.</source>
      <translation>Le modèle demande tant de pas de calcul que sa simulation pour la facture des pompes a été arrêtée à {time} : la facture est donc approximative. Cherchez des réservoirs ou des commandes qui basculent à quelques secondes d’intervalle.</translation>
    </message>
    <message>
      <source>Monday</source>
      <translation>lundi</translation>
    </message>
    <message>
      <source>Tuesday</source>
      <translation>mardi</translation>
    </message>
    <message>
      <source>Wednesday</source>
      <translation>mercredi</translation>
    </message>
    <message>
      <source>Thursday</source>
      <translation>jeudi</translation>
    </message>
    <message>
      <source>Friday</source>
      <translation>vendredi</translation>
    </message>
    <message>
      <source>Saturday</source>
      <translation>samedi</translation>
    </message>
    <message>
      <source>Sunday</source>
      <translation>dimanche</translation>
    </message>
    <message>
      <source>The hours in {table} look like fractions of a day. Write them as 22 or 22:00.</source>
      <translation>Les heures de {table} ressemblent à des fractions de jour. Écrivez-les sous la forme 22 ou 22:00.</translation>
    </message>
    <message>
      <source>{table}, month {month}</source>
      <translation>{table}, mois {month}</translation>
    </message>
    <message>
      <source>{table} has a column “{column}”, which cannot be read. Give one price in each row, and name its days in a column “days”, such as Mon-Fri or Sat,Sun.</source>
      <translation>{table} a une colonne « {column} », qui ne peut pas être lue. Donnez un seul prix par ligne, et indiquez ses jours dans une colonne « days », comme lun-ven ou sam,dim.</translation>
    </message>
    <message>
      <source>{table}: no row gives a price. Add rows for that day.</source>
      <translation>{table} : aucune ligne ne donne de prix. Ajoutez des lignes pour ce jour.</translation>
    </message>
    <message>
      <source>{table}: no row gives a price. Add rows for that month.</source>
      <translation>{table} : aucune ligne ne donne de prix. Ajoutez des lignes pour ce mois.</translation>
    </message>
    <message>
      <source>{table}: there is a gap, with no price from {start} to {end} (see row {rows}). Add a row or extend one.</source>
      <translation>{table} : il manque un prix de {start} à {end} (voir ligne {rows}). Ajoutez une ligne ou prolongez-en une.</translation>
    </message>
    <message>
      <source>{table}: rows {rows} overlap from {start}. Give each hour one price.</source>
      <translation>{table} : les lignes {rows} se chevauchent à partir de {start}. Donnez un seul prix à chaque heure.</translation>
    </message>
    <message>
      <source>replace</source>
      <translation>remplacement</translation>
    </message>
    <message>
      <source>give either a “price” for a metre, or a “price_share” of the price of replacing, but not both.</source>
      <translation>indiquez soit un prix au mètre dans « price », soit une part du prix du remplacement dans « price_share », mais pas les deux.</translation>
    </message>
    <message>
      <source>“replace” is always on offer, at the catalogue's prices. Delete the row, or give it another name.</source>
      <translation>« replace » est toujours proposé, aux prix du catalogue. Supprimez la ligne, ou donnez-lui un autre nom.</translation>
    </message>
    <message>
      <source>“min_mm” is above “max_mm”. Swap them.</source>
      <translation>« min_mm » dépasse « max_mm ». Intervertissez-les.</translation>
    </message>
    <message>
      <source>it is not a list of days of the week, such as Mon-Fri or Sat,Sun</source>
      <translation>ce n’est pas une liste de jours de la semaine, comme lun-ven ou sam,dim</translation>
    </message>
    <message>
      <source>EPANET rejects the curves of these pumps, which are level in part or bend too sharply: {ids}. Each is taken as straight lines through its points.</source>
      <translation>EPANET refuse les courbes de ces pompes, en partie plates ou trop coudées : {ids}. Chacune est prise comme une ligne brisée passant par ses points.</translation>
    </message>
    <message>
      <source>The default demand pattern under [OPTIONS], “{name}”, is not among the patterns, so demands without a pattern of their own are constant. Check its spelling and its capitals.</source>
      <translation>La modulation de demande par défaut sous [OPTIONS], « {name} », n’existe pas : les demandes sans modulation propre sont constantes. Vérifiez son orthographe et ses majuscules.</translation>
    </message>
    <message>
      <source>EPANET keeps only the last emitter of a node that has several: {ids}. Add them up in one line.</source>
      <translation>EPANET ne garde que le dernier émetteur d’un nœud qui en a plusieurs : {ids}. Additionnez-les sur une seule ligne.</translation>
    </message>
    <message>
      <source>EPANET ignores the end of these lines: {lines}. A status belongs under [STATUS], and a control with two conditions under [RULES].</source>
      <translation>EPANET ignore la fin de ces lignes : {lines}. Un état va sous [STATUS], et une commande à deux conditions sous [RULES].</translation>
    </message>
    <message>
      <source>EPANET ignores these options, which lack a word or their value: {lines}. Complete them.</source>
      <translation>EPANET ignore ces options, auxquelles il manque un mot ou la valeur : {lines}. Complétez-les.</translation>
    </message>
    <message>
      <source>EPANET ignores a pipe's status that is a number: {lines}. Write OPEN or CLOSED.</source>
      <translation>EPANET ignore un état de conduite donné par un nombre : {lines}. Écrivez OPEN ou CLOSED.</translation>
    </message>
    <message>
      <source>EPANET ignores [ROUGHNESS]: {lines}. If those values hold, put them under [PIPES].</source>
      <translation>EPANET ignore [ROUGHNESS] : {lines}. Si ces valeurs sont bonnes, placez-les sous [PIPES].</translation>
    </message>
    <message>
      <source>EPANET ignores demands and emitters at tanks and reservoirs: {lines}. Move them to a junction.</source>
      <translation>EPANET ignore les demandes et les émetteurs aux réservoirs et aux bâches : {lines}. Placez-les sur un nœud de demande.</translation>
    </message>
    <message>
      <source>The EPANET solver is not installed.</source>
      <translation>Le solveur EPANET n’est pas installé.</translation>
    </message>
    <message>
      <source>In QGIS, choose Plugins ▸ Gradeline ▸ Install solver. In plain Python, run: pip install wntr</source>
      <translation>Dans QGIS, choisissez Extensions ▸ Gradeline ▸ Installer le solveur. En Python seul, lancez : pip install wntr</translation>
    </message>
    <message>
      <source>In QGIS, choose Plugins ▸ Gradeline ▸ Install solver. In plain Python, run: pip install epanet-plus</source>
      <translation>Dans QGIS, choisissez Extensions ▸ Gradeline ▸ Installer le solveur. En Python seul, lancez : pip install epanet-plus</translation>
    </message>
    <message>
      <source>Clear its path under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.</source>
      <translation>Effacez son chemin sous Préférences ▸ Options ▸ Traitement ▸ Fournisseurs de services ▸ Gradeline.</translation>
    </message>
    <message>
      <source>EPANET 2.3 cannot be downloaded for Python {version} here. Take those features out of the model, or move to a newer QGIS, or get the 64-bit EPANET 2.3 library from Open Water Analytics and give its path under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.</source>
      <translation>EPANET 2.3 ne peut pas être téléchargé ici pour Python {version}. Retirez ces fonctions du modèle, passez à un QGIS plus récent, ou procurez-vous la bibliothèque EPANET 2.3 64 bits d’Open Water Analytics et indiquez son chemin sous Préférences ▸ Options ▸ Traitement ▸ Fournisseurs de services ▸ Gradeline.</translation>
    </message>
    <message>
      <source>{file} is not an EPANET 2.2 or 2.3 library for this computer ({reason}). Choose another file, or clear the path, under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.</source>
      <translation>{file} n’est pas une bibliothèque EPANET 2.2 ou 2.3 pour cet ordinateur ({reason}). Choisissez un autre fichier, ou effacez le chemin, sous Préférences ▸ Options ▸ Traitement ▸ Fournisseurs de services ▸ Gradeline.</translation>
    </message>
    <message>
      <source>OPEN, in a control, a rule or [STATUS], runs a pump at full speed, so these do not keep their own speed: {ids}. To keep it, write the speed in the place of OPEN; in a rule, as SETTING IS 0.8.</source>
      <translation>OPEN, dans une commande, une règle ou [STATUS], fait tourner une pompe à pleine vitesse ; celles-ci ne gardent donc pas leur propre vitesse : {ids}. Pour la garder, écrivez la vitesse à la place de OPEN ; dans une règle, sous la forme SETTING IS 0.8.</translation>
    </message>
    <message>
      <source>A speed pattern starts its pump again at every step, whatever stopped it, so these may run when a control, a rule or [STATUS] has closed them: {ids}. Put the stops in the pattern, as 0, or remove it.</source>
      <translation>Une modulation de la vitesse redémarre sa pompe à chaque pas, quelle que soit la cause de l’arrêt ; celles-ci peuvent donc tourner alors qu’une commande, une règle ou [STATUS] les a arrêtées : {ids}. Inscrivez les arrêts dans la modulation, avec la valeur 0, ou supprimez-la.</translation>
    </message>
    <message>
      <source>OPEN, in a control or a rule, opens a valve wide, so these never go back to their setting: {ids}. If they should regulate, write the setting in the place of OPEN.</source>
      <translation>OPEN, dans une commande ou une règle, ouvre une vanne en grand ; celles-ci ne reviennent donc jamais à leur consigne : {ids}. Si elles doivent réguler, écrivez la consigne à la place de OPEN.</translation>
    </message>
    <message>
      <source>EPANET stopped: {reason}</source>
      <translation>EPANET s’est arrêté : {reason}</translation>
    </message>
    <message>
      <source>EPANET cannot open files in {folder}. Set the TEMP variable to a folder with a plain English name.</source>
      <translation>EPANET ne peut pas ouvrir de fichiers dans {folder}. Faites pointer la variable TEMP vers un dossier au nom simple, sans accents.</translation>
    </message>
    <message>
      <source>a line in [STATUS] takes one id, then OPEN, CLOSED or a number</source>
      <translation>une ligne de [STATUS] prend un identifiant, puis OPEN, CLOSED ou un nombre</translation>
    </message>
    <message>
      <source>line {line}: EPANET has no section {name}</source>
      <translation>ligne {line} : EPANET n’a pas de section {name}</translation>
    </message>
    <message>
      <source>a line in [{section}] needs at least {count} values</source>
      <translation>une ligne de [{section}] demande au moins {count} valeurs</translation>
    </message>
    <message>
      <source>“{value}” is not a number</source>
      <translation>« {value} » n’est pas un nombre</translation>
    </message>
    <message>
      <source>a word of over {count} characters</source>
      <translation>un mot de plus de {count} caractères</translation>
    </message>
    <message>
      <source>[{section}] has a line of over 1,000 characters: {text}…</source>
      <translation>[{section}] a une ligne de plus de 1 000 caractères : {text}…</translation>
    </message>
    <message>
      <source>“{value}” is not a time, such as 36:00 or 1:30:00</source>
      <translation>« {value} » n’est pas un temps, comme 36:00 ou 1:30:00</translation>
    </message>
    <message>
      <source>… and {count} more.</source>
      <translation>… et {count} de plus.</translation>
    </message>
    <message>
      <source>Along a pump's curve under [CURVES], the flow must rise and the head must fall.</source>
      <translation>Le long d’une courbe de pompe sous [CURVES], le débit doit croître et la HMT décroître.</translation>
    </message>
    <message>
      <source>EPANET's numbers have a decimal point and no commas: 1234.5.</source>
      <translation>Les nombres d’EPANET ont un point décimal et pas de virgule : 1234.5.</translation>
    </message>
    <message>
      <source>The file has no-break spaces, as text pasted from a web page does. Type plain spaces.</source>
      <translation>Le fichier contient des espaces insécables, comme un texte collé depuis une page web. Saisissez des espaces ordinaires.</translation>
    </message>
    <message>
      <source>EPANET cannot read {file}. Correct this in a text editor or in EPANET:</source>
      <translation>EPANET ne peut pas lire {file}. Corrigez ceci dans un éditeur de texte ou dans EPANET :</translation>
    </message>
    <message>
      <source>line {line}: {reason}: {text}</source>
      <translation>ligne {line} : {reason} : {text}</translation>
    </message>
    <message>
      <source>The network must be the path of an EPANET .inp file or a WNTR WaterNetworkModel.</source>
      <translation>Le réseau doit être le chemin d’un fichier EPANET .inp ou un WaterNetworkModel de WNTR.</translation>
    </message>
    <message>
      <source>{file} holds no model, because “Build a model from layers” found errors.</source>
      <translation>{file} ne contient pas de modèle, car « Construire un modèle à partir de couches » a trouvé des erreurs.</translation>
    </message>
    <message>
      <source>{file} is not an EPANET model with pipes: it has nothing under [PIPES]. In EPANET, File ▸ Export ▸ Network writes the .inp file that is needed.</source>
      <translation>{file} n’est pas un modèle EPANET avec des conduites : il n’a rien sous [PIPES]. Dans EPANET, Fichier ▸ Exporter ▸ Réseau écrit le fichier .inp voulu.</translation>
    </message>
    <message>
      <source>{file} has over {limit} links, our limit. Analyse it by zones.</source>
      <translation>{file} a plus de {limit} arcs, notre limite. Analysez-le par zones.</translation>
    </message>
    <message>
      <source>{file} has no [END] line, so it may have been cut short: it stops in {section}. Check that it is whole, and add [END].</source>
      <translation>{file} n’a pas de ligne [END] et a pu être tronqué : il s’arrête dans {section}. Vérifiez qu’il est complet, et ajoutez [END].</translation>
    </message>
    <message>
      <source>What follows [END] in {file} is ignored, as EPANET ignores it: {sections}. If it belongs to the model, move [END] to the last line.</source>
      <translation>Ce qui suit [END] dans {file} est ignoré, comme dans EPANET : {sections}. Si cela fait partie du modèle, placez [END] en dernière ligne.</translation>
    </message>
    <message>
      <source>WNTR cannot write this model for EPANET ({reason}). Look for missing values in it.</source>
      <translation>WNTR ne peut pas écrire ce modèle pour EPANET ({reason}). Cherchez-y des valeurs manquantes.</translation>
    </message>
    <message>
      <source>EPANET cannot solve WNTR's leaks (add_leak), so those at these nodes are left out: {ids}. To count one, give its junction an emitter_coefficient of 4.43 × discharge coefficient × area in m².</source>
      <translation>EPANET ne peut pas calculer les fuites de WNTR (add_leak) ; celles de ces nœuds sont donc ignorées : {ids}. Pour en compter une, donnez à son nœud un emitter_coefficient de 4,43 × coefficient de débit × section en m².</translation>
    </message>
    <message>
      <source>EPANET has one required and one minimum pressure for the whole model, so these junctions' own are left out: {ids}.</source>
      <translation>EPANET n’a qu’une pression requise et une pression minimale pour tout le modèle ; celles qui sont propres à ces nœuds sont donc ignorées : {ids}.</translation>
    </message>
    <message>
      <source>EPANET 2.2 takes the demands of a junction whose id begins with MULT for the demand multiplier: {ids}. Rename it in the written model, or use EPANET 2.3.</source>
      <translation>EPANET 2.2 prend les demandes d’un nœud dont l’identifiant commence par MULT pour le multiplicateur de demande : {ids}. Renommez-le dans le modèle écrit, ou utilisez EPANET 2.3.</translation>
    </message>
    <message>
      <source>Pumps that cannot deliver, because the lift is more than their curve gives: {pumps}. EPANET stops them meanwhile. Check their curves, and the levels on both sides.</source>
      <translation>Pompes qui ne débitent pas, la hauteur à vaincre dépassant leur courbe : {pumps}. EPANET les arrête pendant ce temps. Vérifiez leurs courbes, et les niveaux de part et d’autre.</translation>
    </message>
    <message>
      <source>Pumps that cannot deliver the flow within their curve: {pumps}. EPANET extends the curve past its end, so their head is a guess. Check their curves.</source>
      <translation>Pompes dont le débit sort de leur courbe : {pumps}. EPANET la prolonge au-delà de son extrémité : leur HMT est incertaine. Vérifiez leurs courbes.</translation>
    </message>
    <message>
      <source>Valves that cannot deliver the flow or the pressure at which they are set: {valves}. Check their settings.</source>
      <translation>Vannes qui ne tiennent pas leur consigne de débit ou de pression : {valves}. Vérifiez leurs consignes.</translation>
    </message>
    <message>
      <source>Valves in which the water gains head, as in a pump: {valves}. EPANET holds a pressure breaker's drop even against the flow. Turn them round.</source>
      <translation>Vannes où l’eau gagne de la charge, comme dans une pompe : {valves}. EPANET impose la chute d’un brise-charge même à contre-courant. Inversez-les.</translation>
    </message>
    <message>
      <source>Valves that cannot deliver the demand behind them, which has no other supply: {valves}. EPANET forces it through, so the pressures there and the valves' losses mean nothing. Check their settings.</source>
      <translation>Vannes qui ne peuvent pas fournir la demande en aval, sans autre alimentation : {valves}. EPANET force le passage : les pressions en aval et les pertes de ces vannes n’ont aucun sens. Vérifiez leurs consignes.</translation>
    </message>
    <message>
      <source>{id} ({share} of the time)</source>
      <translation>{id} ({share} du temps)</translation>
    </message>
    <message>
      <source>The model is unstable during {share} of the time: EPANET converged only by holding every link open or shut as it stood, so those flows may be wrong. Raise TRIALS under [OPTIONS].</source>
      <translation>Le modèle est instable pendant {share} du temps : EPANET n’a convergé qu’en figeant l’état, ouvert ou fermé, de chaque arc, et ces débits peuvent être faux. Augmentez TRIALS sous [OPTIONS].</translation>
    </message>
    <message>
      <source>Look first at these links: {ids}.</source>
      <translation>Examinez d’abord ces arcs : {ids}.</translation>
    </message>
    <message>
      <source>tanks run dry ({ids})</source>
      <translation>des réservoirs se vident ({ids})</translation>
    </message>
    <message>
      <source>customers are at times left with no pressure ({ids})</source>
      <translation>des abonnés sont parfois sans pression ({ids})</translation>
    </message>
    <message>
      <source>Today's operation does not hold when the model is run on: {faults}. Correct the model or its controls before you rely on these figures.</source>
      <translation>Le fonctionnement actuel ne tient pas quand la simulation est prolongée : {faults}. Corrigez le modèle ou ses commandes avant de vous fier à ces chiffres.</translation>
    </message>
    <message>
      <source>Some customers have less than the minimum pressure of {minimum} today, and still will ({count}): {ids}. They are held to about today's lowest.</source>
      <translation>Certains abonnés ont aujourd’hui moins que la pression minimale de {minimum}, et ce sera encore le cas ({count}) : {ids}. Ils sont maintenus à peu près à leur minimum actuel.</translation>
    </message>
    <message>
      <source>Lines of [{section}] that are unreadable or name elements no longer in the model were ignored: {ids}.</source>
      <translation>Les lignes de [{section}] illisibles, ou citant des éléments qui ne sont plus dans le modèle, ont été ignorées : {ids}.</translation>
    </message>
    <message>
      <source>The model has no coordinates for {count} of the results ({ids}). They keep their values, but the model cannot place them on the map.</source>
      <translation>Le modèle n’a pas de coordonnées pour {count} des résultats ({ids}). Ils gardent leurs valeurs, mais le modèle ne peut pas les placer sur la carte.</translation>
    </message>
    <message>
      <source>EPANET does not converge on {file} at its peak, so fire flow cannot be checked. Raise TRIALS under [OPTIONS].</source>
      <translation>EPANET ne converge pas sur {file} en pointe : le débit d’incendie ne peut pas être vérifié. Augmentez TRIALS sous [OPTIONS].</translation>
    </message>
    <message>
      <source>Hydrants that cannot deliver the fire flow today, the worst first ({count} of {all}): at nodes {ids}.</source>
      <translation>Poteaux qui ne fournissent pas le débit d’incendie aujourd’hui, les pires d’abord ({count} sur {all}) : aux nœuds {ids}.</translation>
    </message>
    <message>
      <source>Up to {count} more may fail too. They are protected all the same.</source>
      <translation>Jusqu’à {count} autres pourraient aussi échouer. Ils sont tout de même protégés.</translation>
    </message>
    <message>
      <source>The model already holds a fire flow among its demands, at nodes {ids}. It is left out while hydrants are tried, so that there is one fire at a time. It still counts in the model's own hours: delete it under [DEMANDS] if it should not.</source>
      <translation>Le modèle compte déjà un débit d’incendie parmi ses demandes, aux nœuds {ids}. Il est retiré pendant l’essai des poteaux, pour n’avoir qu’un incendie à la fois. Il compte toujours dans les heures simulées du modèle : supprimez-le sous [DEMANDS] s’il ne le doit pas.</translation>
    </message>
    <message>
      <source>Nodes with a large, brief demand that may be a fire: {ids}. Fire flow is drawn on top of it. If it is a fire, name its category or pattern “Fire”, and it will be left out.</source>
      <translation>Nœuds dont la demande forte et brève est peut-être un incendie : {ids}. Le débit d’incendie s’y ajoute. Si c’est un incendie, nommez sa catégorie ou sa modulation « Fire », et elle sera écartée.</translation>
    </message>
    <message>
      <source>Give a fire flow, or hydrants that have their own in a field “flow_lps”.</source>
      <translation>Indiquez un débit d’incendie, ou des poteaux qui ont le leur dans un champ « flow_lps ».</translation>
    </message>
    <message>
      <source>No node of {file} has a demand, so say where the hydrants are.</source>
      <translation>Aucun nœud de {file} n’a de demande : indiquez où sont les poteaux d’incendie.</translation>
    </message>
    <message>
      <source>the list of hydrants</source>
      <translation>la liste des poteaux d’incendie</translation>
    </message>
    <message>
      <source>No hydrant of {layer} draws water at a junction of the model.</source>
      <translation>Aucun poteau de {layer} ne puise à un nœud de demande du modèle.</translation>
    </message>
    <message>
      <source>The fire flows in {where} are not read, because their unit is not known: {value} is too much for L/s. Rename the field to flow_lps, flow_lpm, flow_m3h or flow_gpm.</source>
      <translation>Dans {where}, les débits d’incendie ne sont pas lus, car leur unité est inconnue : {value} est trop pour des L/s. Renommez le champ en flow_lps, flow_lpm, flow_m3h ou flow_gpm.</translation>
    </message>
    <message>
      <source>Each hydrant's need is taken from {where}, in {unit}. If that is not its unit, rename the field to flow_lps, flow_lpm, flow_m3h or flow_gpm.</source>
      <translation>Le débit requis de chaque poteau est lu dans {where}, en {unit}. Si ce n’est pas son unité, renommez le champ en flow_lps, flow_lpm, flow_m3h ou flow_gpm.</translation>
    </message>
    <message>
      <source>In {layer}, {count} of {all} have no “flow_lps” of their own. Give a fire flow (FIRE_FLOW) for them.</source>
      <translation>Dans {layer}, {count} sur {all} n’ont pas leur propre « flow_lps ». Indiquez pour eux un débit d’incendie (FIRE_FLOW).</translation>
    </message>
    <message>
      <source>The flows in {where} are not used, because they may be what a test gave. If they are what each hydrant needs, rename the field to flow_lps, flow_lpm, flow_m3h or flow_gpm.</source>
      <translation>Dans {where}, les débits ne sont pas utilisés, car ce sont peut-être des résultats d’essai. Si ce sont les débits requis des poteaux, renommez le champ en flow_lps, flow_lpm, flow_m3h ou flow_gpm.</translation>
    </message>
    <message>
      <source>{layer} has neither points nor a field “node_id”.</source>
      <translation>{layer} n’a ni points ni champ « node_id ».</translation>
    </message>
    <message>
      <source>Hydrants at nodes that {file} does not have ({count}): {ids}. Check the ids.</source>
      <translation>Poteaux d’incendie à des nœuds absents de {file} ({count}) : {ids}. Vérifiez les identifiants.</translation>
    </message>
    <message>
      <source>No hydrant of {layer} is within {reach} of a pipe of {file}. Check that the model has coordinates, and give their CRS.</source>
      <translation>Aucun poteau de {layer} n’est à moins de {reach} d’une conduite de {file}. Vérifiez que le modèle a des coordonnées, et indiquez leur SCR.</translation>
    </message>
    <message>
      <source>Hydrants that are over {reach} from every pipe of {file} are not checked ({count}): features {ids} of {layer}.</source>
      <translation>Les poteaux d’incendie à plus de {reach} de toute conduite de {file} ne sont pas vérifiés ({count}) : entités {ids} de {layer}.</translation>
    </message>
    <message>
      <source>Emitters that are at times above the grade line ({count}): {ids}. They are taken as dry then. EPANET alone would draw water in through them, and give other flows. Check their elevations.</source>
      <translation>Émetteurs parfois au-dessus de la ligne piézométrique ({count}) : {ids}. Ils sont alors supposés à sec. EPANET seul y ferait entrer de l’eau, et donnerait d’autres débits. Vérifiez leurs cotes.</translation>
    </message>
    <message>
      <source>EPANET lets these tanks give water when empty, or take it when full, {volume} in all: {ids}. Shorten HYDRAULIC TIMESTEP under [TIMES], or add controls that keep them off their limits.</source>
      <translation>EPANET laisse ces réservoirs fournir de l’eau à vide, ou en recevoir une fois pleins, {volume} au total : {ids}. Réduisez HYDRAULIC TIMESTEP sous [TIMES], ou ajoutez des commandes qui les tiennent à l’écart de leurs limites.</translation>
    </message>
    <message>
      <source>Tanks that overflow, {volume} in all: {ids}. That water and its energy count in the figures. Check the controls that should stop their filling.</source>
      <translation>Réservoirs qui débordent, {volume} au total : {ids}. Cette eau et son énergie comptent dans les résultats. Vérifiez les commandes censées arrêter leur remplissage.</translation>
    </message>
    <message>
      <source>{file} uses {features}, which needs EPANET 2.3; the solver found is {solver}.</source>
      <translation>{file} utilise {features}, ce qui demande EPANET 2.3 ; le solveur trouvé est {solver}.</translation>
    </message>
    <message>
      <source>In {file}, these tanks hold no more water as they fill, so EPANET would make or lose water: {ids}. Under [CURVES], give each level the whole volume below it: {curves}.</source>
      <translation>Dans {file}, le volume de ces réservoirs n’augmente pas avec le niveau ; EPANET créerait ou perdrait de l’eau : {ids}. Sous [CURVES], donnez à chaque niveau tout le volume situé en dessous : {curves}.</translation>
    </message>
    <message>
      <source>{file} asks for {steps} hydraulic steps or more; our limit is {limit}. Under [TIMES], shorten the duration or lengthen the steps.</source>
      <translation>{file} demande au moins {steps} pas de calcul hydraulique ; notre limite est de {limit}. Sous [TIMES], réduisez la durée ou allongez les pas.</translation>
    </message>
    <message>
      <source>{file} was built without elevations. Friction figures hold, but pressures, the limits on them and the energy balance mean nothing. Build it again with elevations before you rely on those.</source>
      <translation>{file} a été construit sans cotes. Les pertes de charge restent valables, mais les pressions, leurs limites et le bilan énergétique n’ont aucun sens. Reconstruisez-le avec des cotes avant de vous y fier.</translation>
    </message>
    <message>
      <source>{file} was built without roughness or materials, as new ductile iron. Old pipes lose much more head.</source>
      <translation>{file} a été construit sans rugosités ni matériaux, comme de la fonte ductile neuve. Les conduites anciennes perdent bien plus de charge.</translation>
    </message>
    <message>
      <source>The model has no UNITS line under [OPTIONS], so it is read as EPANET reads it: in gallons a minute, feet and inches. If it is metric, add one, such as UNITS LPS.</source>
      <translation>Le modèle n’a pas de ligne UNITS sous [OPTIONS] ; il est donc lu comme le lit EPANET : en gallons par minute, pieds et pouces. S’il est métrique, ajoutez-en une, comme UNITS LPS.</translation>
    </message>
    <message>
      <source>With these flow units EPANET 2.3 obeys “{option}” and 2.2 ignores it, so they read valve settings differently. This run used {solver}.</source>
      <translation>Avec ces unités de débit, EPANET 2.3 applique « {option} » et 2.2 l’ignore : ils lisent différemment les consignes des vannes. Ce calcul a utilisé {solver}.</translation>
    </message>
    <message>
      <source>With PRESSURE KPA, EPANET 2.2 takes an emitter's pressure in kPa and 2.3 in metres, so they give different leaks. This run used {solver}.</source>
      <translation>Avec PRESSURE KPA, EPANET 2.2 prend la pression d’un émetteur en kPa et 2.3 en mètres : ils donnent des fuites différentes. Ce calcul a utilisé {solver}.</translation>
    </message>
    <message>
      <source>The model's SPECIFIC GRAVITY is {value}, but energy and costs are worked out for water, at 1.</source>
      <translation>La SPECIFIC GRAVITY du modèle vaut {value}, mais l’énergie et les coûts sont calculés pour de l’eau, de densité 1.</translation>
    </message>
    <message>
      <source>EPANET reads the model's VISCOSITY as {times} times that of water, which changes all friction. For water at 20 °C, write VISCOSITY 1 under [OPTIONS].</source>
      <translation>EPANET lit la VISCOSITY du modèle comme {times} fois celle de l’eau, ce qui modifie toutes les pertes de charge. Pour de l’eau à 20 °C, écrivez VISCOSITY 1 sous [OPTIONS].</translation>
    </message>
    <message>
      <source>Most pipes are over {width} wide. With UNITS {units}, EPANET reads diameters in {unit}: check both.</source>
      <translation>La plupart des conduites dépassent {width} de diamètre. Avec UNITS {units}, EPANET lit les diamètres en {unit} : vérifiez les deux.</translation>
    </message>
    <message>
      <source>millimetres</source>
      <translation>millimètres</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>pouces</translation>
    </message>
    <message>
      <source>Pipes whose roughness does not suit the model's head-loss formula, {formula} ({count}): {ids}. Check HEADLOSS under [OPTIONS].</source>
      <translation>Conduites dont la rugosité ne convient pas à la formule de perte de charge du modèle, {formula} ({count}) : {ids}. Vérifiez HEADLOSS sous [OPTIONS].</translation>
    </message>
    <message>
      <source>Pumps with both a curve and a POWER: {ids}. EPANET 2.3 takes the curve, and 2.2 the power. Keep one. This run used {solver}.</source>
      <translation>Pompes qui ont à la fois une courbe et une POWER : {ids}. EPANET 2.3 prend la courbe, et 2.2 la puissance. N’en gardez qu’une. Ce calcul a utilisé {solver}.</translation>
    </message>
    <message>
      <source>EPANET applies [RULES] only as time passes, so with a DURATION of 0 none of them acts.</source>
      <translation>EPANET n’applique les [RULES] qu’au fil du temps : avec une DURATION de 0, aucune n’agit.</translation>
    </message>
    <message>
      <source>EPANET takes a tank of diameter 0 for a reservoir, which never fills or runs dry: {ids}. Give it its diameter or a volume curve.</source>
      <translation>EPANET prend un réservoir de diamètre 0 pour une bâche, qui ne se remplit ni ne se vide jamais : {ids}. Donnez-lui son diamètre ou une courbe de volume.</translation>
    </message>
    <message>
      <source>The levels of these tanks look like elevations: {ids}. EPANET adds a level to the elevation of the floor, so their heads and the pressures are far too high. Give the levels as depths of water above the floor.</source>
      <translation>Les niveaux de ces réservoirs ressemblent à des cotes : {ids}. EPANET ajoute le niveau à la cote du radier : leurs charges et les pressions sont donc bien trop élevées. Donnez les niveaux en hauteurs d’eau au-dessus du radier.</translation>
    </message>
    <message>
      <source>Pipes that are smoother than glass ({count}): {ids}. EPANET reads Darcy–Weisbach roughness in millimetres, or in thousandths of a foot with US units. If yours is in metres or feet, friction is too low: multiply it by 1000.</source>
      <translation>Conduites plus lisses que le verre ({count}) : {ids}. EPANET lit la rugosité de Darcy–Weisbach en millimètres, ou en millièmes de pied avec des unités américaines. Si la vôtre est en mètres ou en pieds, le frottement est trop faible : multipliez la rugosité par 1000.</translation>
    </message>
    <message>
      <source>Pipes that are smoother than any real pipe, or lose more by their minor loss coefficient than by friction ({count}): {ids}. Minor losses are not in J, nor in the cost of friction. If they stand for friction, give these pipes their real roughness.</source>
      <translation>Conduites plus lisses que toute conduite réelle, ou qui perdent plus par leur coefficient de perte singulière que par frottement ({count}) : {ids}. Les pertes singulières ne sont ni dans J ni dans le coût du frottement. Si elles représentent du frottement, donnez à ces conduites leur vraie rugosité.</translation>
    </message>
    <message>
      <source>there are over {limit} cases. For fires, give a fire flow.</source>
      <translation>il y a plus de {limit} cas. Pour les incendies, indiquez un débit d’incendie.</translation>
    </message>
    <message>
      <source>node {id} has another “{column}” above. Keep one.</source>
      <translation>le nœud {id} a déjà un autre « {column} » plus haut. N’en gardez qu’un.</translation>
    </message>
    <message>
      <source>the minimum pressure is above the maximum.</source>
      <translation>la pression minimale dépasse la pression maximale.</translation>
    </message>
    <message>
      <source>no row gives a limit. Add a column “min_pressure_m”, “max_pressure_m” or “demand_lps”.</source>
      <translation>aucune ligne ne donne de limite. Ajoutez une colonne « min_pressure_m », « max_pressure_m » ou « demand_lps ».</translation>
    </message>
    <message>
      <source>These columns of {table} are not read: {ids}. If one holds a limit, rename it “min_pressure_m”, “max_pressure_m”, “demand_lps” or “fire_lps”.</source>
      <translation>Ces colonnes de {table} ne sont pas lues : {ids}. Si l’une contient une limite, renommez-la « min_pressure_m », « max_pressure_m », « demand_lps » ou « fire_lps ».</translation>
    </message>
    <message>
      <source>With this PATTERN START, EPANET alone would step over changes of the patterns, so the model is solved in steps of {step}. Set that HYDRAULIC TIMESTEP under [TIMES] to get the same flows in EPANET.</source>
      <translation>Avec ce PATTERN START, EPANET seul sauterait des changements de modulation : le modèle est donc calculé par pas de {step}. Indiquez ce HYDRAULIC TIMESTEP sous [TIMES] pour obtenir les mêmes débits dans EPANET.</translation>
    </message>
    <message>
      <source>The run lasts {duration}, less than the model's patterns, so only that part of them is solved and it stands for the whole year. To use all {whole} of them, leave the duration (DURATION) blank.</source>
      <translation>La simulation dure {duration}, moins que les modulations du modèle : seule cette partie est calculée, et elle représente toute l’année. Pour utiliser leur durée entière de {whole}, laissez la durée (DURATION) vide.</translation>
    </message>
    <message>
      <source>Nodes with demand that fall under the minimum pressure of {minimum} ({count}): {ids}.</source>
      <translation>Nœuds avec demande qui passent sous la pression minimale de {minimum} ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Nodes that water passes under a vacuum, at negative pressure ({count}): {ids}. Air or dirt can be drawn in there, and the flows beyond may not arrive. Check their elevations, and the head before them.</source>
      <translation>Nœuds que l’eau traverse en dépression ({count}) : {ids}. De l’air ou des impuretés peuvent y être aspirés, et les débits en aval risquent de ne pas arriver. Vérifiez leurs cotes, et la charge en amont.</translation>
    </message>
    <message>
      <source>Nodes with more pressure than a water main stands, up to {highest} ({count}): {ids}. Check the pumps, and the reservoirs' patterns, which multiply their heads.</source>
      <translation>Nœuds dont la pression dépasse ce que supporte une conduite d’eau, jusqu’à {highest} ({count}) : {ids}. Vérifiez les pompes, et les modulations des bâches, qui multiplient leur charge.</translation>
    </message>
    <message>
      <source>Nodes that get less than their demand, for lack of pressure ({count}): {ids}. The figures are for the water that arrives.</source>
      <translation>Nœuds qui reçoivent moins que leur demande, faute de pression ({count}) : {ids}. Les résultats portent sur l’eau livrée.</translation>
    </message>
    <message>
      <source>{id} ({given} of {demand})</source>
      <translation>{id} ({given} sur {demand})</translation>
    </message>
    <message>
      <source>Tanks that run dry ({count}): {ids}. They hold no reserve then. Check what fills them, and its controls.</source>
      <translation>Réservoirs qui se vident ({count}) : {ids}. Ils n’offrent alors plus de réserve. Vérifiez ce qui les remplit, et ses commandes.</translation>
    </message>
    <message>
      <source>EPANET did not converge during {share} of the simulated time, first at {time}. Those steps are left out, and the rest stand for the whole year.</source>
      <translation>EPANET n’a pas convergé pendant {share} du temps simulé, d’abord à {time}. Ces pas sont écartés, et les autres représentent toute l’année.</translation>
    </message>
    <message>
      <source>Nodes with demand that are at times cut off from every source ({count}): {ids}. Their demand and their pipes are left out while they are. Check closed pipes, valves, pumps and empty tanks.</source>
      <translation>Nœuds avec demande parfois isolés de toute source ({count}) : {ids}. Leur demande et leurs conduites sont écartées pendant ce temps. Vérifiez les conduites fermées, les vannes, les pompes et les réservoirs vides.</translation>
    </message>
    <message>
      <source>Nodes with demand and negative pressure, down to {lowest} ({count}): {ids}. The real network could not deliver these flows, so friction near them is overstated.</source>
      <translation>Nœuds avec demande en pression négative, jusqu’à {lowest} ({count}) : {ids}. Le réseau réel ne pourrait pas fournir ces débits : le frottement est surestimé à leurs abords.</translation>
    </message>
    <message>
      <source>EPANET does not converge on {file} for more than half of the simulated time, first at {time}, so no figure would be reliable. Raise TRIALS under [OPTIONS], and check the controls and valves.</source>
      <translation>EPANET ne converge pas sur {file} pendant plus de la moitié du temps simulé, d’abord à {time} : aucun résultat ne serait fiable. Augmentez TRIALS sous [OPTIONS], et vérifiez les commandes et les vannes.</translation>
    </message>
    <message>
      <source>{file} has pipes with a diameter under 1 mm, a placeholder or a wrong unit ({count}): {ids}. Give them their real diameters, or let “Size new pipes” choose them.</source>
      <translation>{file} a des conduites de moins de 1 mm de diamètre, valeur provisoire ou erreur d’unité ({count}) : {ids}. Donnez-leur leur vrai diamètre, ou laissez « Dimensionner des conduites neuves » le choisir.</translation>
    </message>
    <message>
      <source>Pipes with a diameter under 1 mm are taken as not built yet, and left out ({count}, {length}): {ids}. If they exist, give them their real diameters.</source>
      <translation>Les conduites de moins de 1 mm de diamètre sont supposées non encore posées, et écartées ({count}, {length}) : {ids}. Si elles existent, donnez-leur leur vrai diamètre.</translation>
    </message>
    <message>
      <source>So is what only they connect: {ids}.</source>
      <translation>Il en va de même de ce qu’elles seules raccordent : {ids}.</translation>
    </message>
    <message>
      <source>In {file}, no pipes lead from a reservoir or tank to these nodes: {ids}. Connect them or remove them.</source>
      <translation>Dans {file}, aucune conduite ne mène d’une bâche ou d’un réservoir à ces nœuds : {ids}. Raccordez-les ou supprimez-les.</translation>
    </message>
    <message>
      <source>EPANET cannot solve {file}. These pumps or valves point towards the source, so no water reaches the nodes behind them: {ids}. Swap their two nodes.</source>
      <translation>EPANET ne peut pas calculer {file}. Ces pompes ou vannes sont orientées vers la source, et l’eau n’atteint pas les nœuds situés derrière : {ids}. Permutez leurs deux nœuds.</translation>
    </message>
    <message>
      <source>EPANET cannot solve {file} at {time}. Look for valves that work against each other, and for extreme diameters or roughness.</source>
      <translation>EPANET ne peut pas calculer {file} à {time}. Cherchez des vannes qui se contrarient, et des diamètres ou rugosités extrêmes.</translation>
    </message>
    <message>
      <source>EPANET cannot solve the written model as it is. Correct this before you use it: {reason}</source>
      <translation>EPANET ne peut pas calculer tel quel le modèle écrit. Corrigez ceci avant de l’utiliser : {reason}</translation>
    </message>
    <message>
      <source>Solved as written, the model gives lowest pressures that differ from those reported here, by up to {pressure} ({count}): {ids}. Check them in EPANET.</source>
      <translation>Calculé tel qu’il est écrit, le modèle donne des pressions minimales qui s’écartent de celles indiquées ici, jusqu’à {pressure} ({count}) : {ids}. Vérifiez-les dans EPANET.</translation>
    </message>
    <message>
      <source>Solved as written, the model gives mean flows that differ from those reported here, by up to {flow} ({count}): {ids}. Check them in EPANET.</source>
      <translation>Calculé tel qu’il est écrit, le modèle donne des débits moyens qui s’écartent de ceux indiqués ici, jusqu’à {flow} ({count}) : {ids}. Vérifiez-les dans EPANET.</translation>
    </message>
    <message>
      <source>In metric units, EPANET 2.3 gives a pump that has a POWER and no curve 34 % more power than is written: {ids}. The figures here are for the power as written, as in EPANET 2.2. Give the pump a curve.</source>
      <translation>En unités métriques, EPANET 2.3 donne à une pompe qui a une POWER sans courbe 34 % de puissance de plus que la valeur écrite : {ids}. Les résultats valent ici pour la puissance écrite, comme dans EPANET 2.2. Donnez une courbe à la pompe.</translation>
    </message>
    <message>
      <source>The burst forecast is for {first}–{last}, so the bursts and savings here are at the rates of those years. Add the later bursts to the log, and run “Burst forecast” again.</source>
      <translation>La prévision des casses porte sur {first}–{last} : les casses et les économies sont donc ici aux taux de ces années. Ajoutez les casses plus récentes à l’historique, et relancez « Prévision des casses ».</translation>
    </message>
    <message>
      <source>Pipe {id} has {value} in {where}. That must be a fraction a year: for 3 %, 0.03.</source>
      <translation>La conduite {id} a {value} dans {where}. Il faut une fraction par an : pour 3 %, 0,03.</translation>
    </message>
    <message>
      <source>Fixed cost of each job</source>
      <translation>Coût fixe par chantier</translation>
    </message>
    <message>
      <source>Pipe life (years)</source>
      <translation>Durée de vie des conduites (ans)</translation>
    </message>
    <message>
      <source>Discount rate</source>
      <translation>Taux d’actualisation</translation>
    </message>
    <message>
      <source>Minimum pressure</source>
      <translation>Pression minimale</translation>
    </message>
    <message>
      <source>“{name}” is {value} here, but was {earlier} in the renewal plan, so the two value a pipe differently. Leave it blank to take the plan's.</source>
      <translation>« {name} » vaut {value} ici, mais valait {earlier} dans le plan de renouvellement : les deux évaluent donc une conduite différemment. Laissez ce paramètre vide pour reprendre la valeur du plan.</translation>
    </message>
    <message>
      <source>Taken from the renewal plan: {names}.</source>
      <translation>Repris du plan de renouvellement : {names}.</translation>
    </message>
    <message>
      <source>Life of the treatment (years)</source>
      <translation>Durée de vie du traitement (ans)</translation>
    </message>
    <message>
      <source>Share of bursts that the treatment leaves (0–1)</source>
      <translation>Part des casses restant après traitement (0–1)</translation>
    </message>
    <message>
      <source>Hazen–Williams C after the treatment</source>
      <translation>C de Hazen–Williams après traitement</translation>
    </message>
    <message>
      <source>Factor on the price of the work</source>
      <translation>Coefficient sur le prix des travaux</translation>
    </message>
    <message>
      <source>Pipes with no diameter are priced as the commonest, {diameter} ({count}, {length} in all): {ids}.</source>
      <translation>Les conduites sans diamètre sont chiffrées au plus courant, {diameter} ({count}, {length} au total) : {ids}.</translation>
    </message>
    <message>
      <source>In {layer}, “treatment” was changed by hand, but the cost and the saving are still those of the old one ({count}): {ids}. Run “Renewal plan” again with the treatments that you would allow.</source>
      <translation>Dans {layer}, « treatment » a été modifié à la main, mais le coût et l’économie restent ceux de l’ancien traitement ({count}) : {ids}. Relancez « Plan de renouvellement » avec les traitements que vous admettez.</translation>
    </message>
    <message>
      <source>Pipes of {layer} were drawn longer or shorter after “{step}” read them ({count}): {ids}. Run “{step}” again on this layer, and then the steps after it.</source>
      <translation>Des conduites de {layer} ont été allongées ou raccourcies après leur lecture par « {step} » ({count}) : {ids}. Relancez « {step} » sur cette couche, puis les étapes suivantes.</translation>
    </message>
    <message>
      <source>The status of pipes in “{field}” was changed after “{step}” read it ({count}): {ids}. Run “{step}” again to bring its figures up to date.</source>
      <translation>L’état de conduites dans « {field} » a été modifié après sa lecture par « {step} » ({count}) : {ids}. Relancez « {step} » pour mettre ses chiffres à jour.</translation>
    </message>
    <message>
      <source>In {layer}, “{field}” was changed after “{step}” read it ({count}): {ids}. Run “{step}” again on this layer, and then the steps after it.</source>
      <translation>Dans {layer}, « {field} » a été modifié après sa lecture par « {step} » ({count}) : {ids}. Relancez « {step} » sur cette couche, puis les étapes suivantes.</translation>
    </message>
    <message>
      <source>Figures in “{field}” that were changed by hand are kept ({count}): {ids}.</source>
      <translation>Les valeurs de « {field} » modifiées à la main sont conservées ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Features that were added to {layer} after “{step}” ran have no figures from it ({count}): {ids}. Run it again to include them.</source>
      <translation>Les entités ajoutées à {layer} après l’exécution de « {step} » n’en ont pas les résultats ({count}) : {ids}. Relancez cette étape pour les inclure.</translation>
    </message>
    <message>
      <source>The pieces of split pipes share their length, bursts and money ({count}): {ids}.</source>
      <translation>Les tronçons des conduites scindées se partagent leur longueur, leurs casses et leurs montants ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>A table must be a path, a DataFrame or a list of dictionaries.</source>
      <translation>Une table doit être un chemin, un DataFrame ou une liste de dictionnaires.</translation>
    </message>
    <message>
      <source>the mains</source>
      <translation>la couche des conduites</translation>
    </message>
    <message>
      <source>The fields of these later steps are dropped, so run them again: {steps}.</source>
      <translation>Les champs de ces étapes ultérieures sont supprimés ; relancez-les donc : {steps}.</translation>
    </message>
    <message>
      <source>Fields chosen in an earlier step: {fields}.</source>
      <translation>Champs choisis à une étape précédente : {fields}.</translation>
    </message>
    <message>
      <source>The table of your own words is that of an earlier step.</source>
      <translation>La table de votre vocabulaire est celle d’une étape précédente.</translation>
    </message>
    <message>
      <source>the earlier step's vocabulary</source>
      <translation>la table de vocabulaire de l’étape précédente</translation>
    </message>
    <message>
      <source>Economic friction of a model</source>
      <translation>Frottement économique d’un modèle</translation>
    </message>
    <message>
      <source>Burst forecast</source>
      <translation>Prévision des casses</translation>
    </message>
    <message>
      <source>Consequence of a burst</source>
      <translation>Conséquences d’une casse</translation>
    </message>
    <message>
      <source>Renewal plan</source>
      <translation>Plan de renouvellement</translation>
    </message>
    <message>
      <source>Renewal programme</source>
      <translation>Programme de renouvellement</translation>
    </message>
    <message>
      <source>L/s</source>
      <translation>L/s</translation>
    </message>
    <message>
      <source>m³/h</source>
      <translation>m³/h</translation>
    </message>
    <message>
      <source>m³/s</source>
      <translation>m³/s</translation>
    </message>
    <message>
      <source>m³/day</source>
      <translation>m³/jour</translation>
    </message>
    <message>
      <source>L/min</source>
      <translation>L/min</translation>
    </message>
    <message>
      <source>megalitres a day</source>
      <translation>mégalitres par jour</translation>
    </message>
    <message>
      <source>US gallons a minute</source>
      <translation>gallons US par minute</translation>
    </message>
    <message>
      <source>cubic feet a second</source>
      <translation>pieds cubes par seconde</translation>
    </message>
    <message>
      <source>million US gallons a day</source>
      <translation>millions de gallons US par jour</translation>
    </message>
    <message>
      <source>million imperial gallons a day</source>
      <translation>millions de gallons impériaux par jour</translation>
    </message>
    <message>
      <source>acre-feet a day</source>
      <translation>acres-pieds par jour</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>“{value}” cannot be used: {why}</source>
      <translation>« {value} » est inutilisable : {why}</translation>
    </message>
    <message>
      <source>“{unit}” is not a unit that we know for it</source>
      <translation>« {unit} » n’est pas une unité connue pour cette grandeur</translation>
    </message>
    <message>
      <source>The diameters in {where} are typically {value}, which is not plausible in {unit}.</source>
      <translation>Dans {where}, les diamètres valent en général {value}, ce qui n’est pas plausible en {unit}.</translation>
    </message>
    <message>
      <source>no pipe has that diameter</source>
      <translation>aucune conduite n’a un tel diamètre</translation>
    </message>
    <message>
      <source>The roughness in {where} is typically {value}, which is not plausible for {formula}.</source>
      <translation>Dans {where}, la rugosité vaut en général {value}, ce qui n’est pas plausible pour {formula}.</translation>
    </message>
    <message>
      <source>If it is Darcy–Weisbach roughness in metres, as WNTR writes it, multiply it by 1000.</source>
      <translation>Si c’est une rugosité de Darcy–Weisbach en mètres, comme l’écrit WNTR, multipliez-la par 1000.</translation>
    </message>
    <message>
      <source>it is not a roughness for {formula}</source>
      <translation>ce n’est pas une rugosité pour {formula}</translation>
    </message>
    <message>
      <source>Check that it is the right field.</source>
      <translation>Vérifiez que c’est le bon champ.</translation>
    </message>
    <message>
      <source>It would fit {others}: check the choice of {parameter}.</source>
      <translation>Cela conviendrait pour « {others} » : vérifiez le choix de {parameter}.</translation>
    </message>
    <message>
      <source>“{item}” in the list is not a number</source>
      <translation>dans la liste, « {item} » n’est pas un nombre</translation>
    </message>
    <message>
      <source>it is not a list of points, such as [(10, 50), (20, 40)]</source>
      <translation>ce n’est pas une liste de points, comme [(10, 50), (20, 40)]</translation>
    </message>
    <message>
      <source>it is not a number</source>
      <translation>ce n’est pas un nombre</translation>
    </message>
    <message>
      <source>it could be minutes or a decimal; write it with a colon, as 7:30</source>
      <translation>il peut s’agir de minutes ou de décimales ; écrivez l’heure avec deux-points, comme 7:30</translation>
    </message>
    <message>
      <source>it is not an hour of the day, such as 22 or 22:00</source>
      <translation>ce n’est pas une heure de la journée, comme 22 ou 22:00</translation>
    </message>
    <message>
      <source>a spreadsheet seems to have made a date of it; write the months as Jun-Sep</source>
      <translation>un tableur semble en avoir fait une date ; écrivez les mois sous la forme Jun-Sep</translation>
    </message>
    <message>
      <source>it is not a list of months, such as 6-9 or 1,2,12</source>
      <translation>ce n’est pas une liste de mois, comme 6-9 ou 1,2,12</translation>
    </message>
    <message>
      <source>Cannot read {file} ({reason}). Save it as CSV and use that.</source>
      <translation>Impossible de lire {file} ({reason}). Enregistrez-le en CSV et utilisez ce fichier.</translation>
    </message>
    <message>
      <source>{table} has a header but no rows. Fill it in, or leave it out.</source>
      <translation>{table} a un en-tête mais aucune ligne. Remplissez cette table, ou omettez-la.</translation>
    </message>
    <message>
      <source>it has more cells than the header. Is a decimal comma splitting one?</source>
      <translation>elle a plus de cellules que l’en-tête. Une virgule décimale en coupe-t-elle une ?</translation>
    </message>
    <message>
      <source>“{column}” is empty. Fill it in, or delete the row.</source>
      <translation>« {column} » est vide. Renseignez cette cellule, ou supprimez la ligne.</translation>
    </message>
    <message>
      <source>{table}, row {row}: {reason}</source>
      <translation>{table}, ligne {row} : {reason}</translation>
    </message>
    <message>
      <source>{headers} could each be “{column}”. Keep only one.</source>
      <translation>{headers} pourraient chacune être « {column} ». N’en gardez qu’une.</translation>
    </message>
    <message>
      <source>{table} lacks these columns: {missing}. Its header reads: {header}. Rename or add them.</source>
      <translation>Il manque ces colonnes à {table} : {missing}. Son en-tête est : {header}. Renommez-les ou ajoutez-les.</translation>
    </message>
    <message>
      <source>the unit “{unit}” is not one of: {known}</source>
      <translation>l’unité « {unit} » n’est pas parmi : {known}</translation>
    </message>
    <message>
      <source>Gradeline assumptions</source>
      <translation>Hypothèses de Gradeline</translation>
    </message>
    <message>
      <source>Every Gradeline dialog starts with these. They are saved with the project.</source>
      <translation>Elles préremplissent chaque fenêtre de Gradeline, et sont enregistrées avec le projet.</translation>
    </message>
    <message>
      <source>Costs by place</source>
      <translation>Coûts selon le lieu</translation>
    </message>
    <message>
      <source>Prices</source>
      <translation>Prix</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Desserte</translation>
    </message>
    <message>
      <source>Your data</source>
      <translation>Vos données</translation>
    </message>
    <message>
      <source>QGIS cannot open the layer given for “{name}”.</source>
      <translation>QGIS ne peut pas ouvrir la couche fournie pour « {name} ».</translation>
    </message>
    <message>
      <source>(the mains)</source>
      <translation>(les conduites)</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>If given, each pipe that the rule applies to shows this name.</source>
      <translation>S’il est indiqué, ce nom figure sur chaque conduite à laquelle la règle s’applique.</translation>
    </message>
    <message>
      <source>The mains themselves, or a layer of places that they may lie near.</source>
      <translation>Les conduites elles-mêmes, ou une couche de lieux dont elles peuvent être proches.</translation>
    </message>
    <message>
      <source>With no field, every feature of the layer counts.</source>
      <translation>Sans champ, toutes les entités de la couche comptent.</translation>
    </message>
    <message>
      <source>A text, a number, or a range such as 400-2000. Put | between several.</source>
      <translation>Un texte, un nombre ou une plage, comme 400-2000. Séparez plusieurs valeurs par |.</translation>
    </message>
    <message>
      <source>Within</source>
      <translation>Distance</translation>
    </message>
    <message>
      <source>How near to the place any part of a pipe must come. At 0, it must touch or cross it.</source>
      <translation>Distance maximale entre le lieu et un point quelconque de la conduite. À 0, elle doit le toucher ou le traverser.</translation>
    </message>
    <message>
      <source>Burst cost</source>
      <translation>Coût de casse</translation>
    </message>
    <message>
      <source>The damage that one burst does, beyond its repair and its outage.</source>
      <translation>Les dommages causés par une casse, en plus de sa réparation et de sa coupure.</translation>
    </message>
    <message>
      <source>Price factor</source>
      <translation>Coef. de prix</translation>
    </message>
    <message>
      <source>Multiplies the price of the work: 1.5 makes it half as dear again.</source>
      <translation>Multiplie le prix des travaux : 1,5 les renchérit de moitié.</translation>
    </message>
    <message>
      <source>A rule picks pipes by a field of the mains, or by what lies near. It adds the damage that a burst does there, or makes the work dearer. Where several rules apply to a pipe, burst costs add up and price factors multiply.</source>
      <translation>Une règle désigne des conduites par un de leurs champs, ou par ce qui se trouve à proximité. Elle ajoute les dommages qu’y cause une casse, ou renchérit les travaux. Si plusieurs règles s’appliquent à une conduite, les coûts de casse s’additionnent et les coefficients de prix se multiplient.</translation>
    </message>
    <message>
      <source>Cost rules</source>
      <translation>Règles de coût</translation>
    </message>
    <message>
      <source>These rules come from a table. If you change them here, the project keeps its own copy.</source>
      <translation>Ces règles viennent d’une table. Si vous les modifiez ici, le projet en garde sa propre copie.</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tables</translation>
    </message>
    <message>
      <source>Add a rule</source>
      <translation>Ajouter une règle</translation>
    </message>
    <message>
      <source>Remove the rule</source>
      <translation>Retirer la règle</translation>
    </message>
    <message>
      <source>Load…</source>
      <translation>Charger…</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Enregistrer sous…</translation>
    </message>
    <message>
      <source>This project's assumptions were saved by a later Gradeline. Update the plugin.</source>
      <translation>Les hypothèses de ce projet ont été enregistrées par un Gradeline plus récent. Mettez à jour l’extension.</translation>
    </message>
    <message>
      <source>This project's assumptions are damaged. Set them again.</source>
      <translation>Les hypothèses de ce projet sont endommagées. Saisissez-les de nouveau.</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Non défini</translation>
    </message>
    <message>
      <source>Show only what is assumed or not read</source>
      <translation>N’afficher que le supposé ou le non lu</translation>
    </message>
    <message>
      <source>Save the corrections</source>
      <translation>Enregistrer les corrections</translation>
    </message>
    <message>
      <source>Choose what a value means, then save. Every tool then reads it so.</source>
      <translation>Choisissez le sens d’une valeur, puis enregistrez. Tous les outils la liront ainsi.</translation>
    </message>
    <message>
      <source>Saved with the project's assumptions. Run “Check data” again to see what they change.</source>
      <translation>Enregistré avec les hypothèses du projet. Relancez « Vérifier les données » pour voir ce qui change.</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(vide)</translation>
    </message>
    <message>
      <source>(all values)</source>
      <translation>(toutes les valeurs)</translation>
    </message>
    <message>
      <source>Plan its renewal…</source>
      <translation>Planifier son renouvellement…</translation>
    </message>
    <message>
      <source>Show the files</source>
      <translation>Afficher les fichiers</translation>
    </message>
    <message>
      <source>An invented town. Red pipes lose too much head.</source>
      <translation>Une ville fictive. Les conduites rouges perdent trop de charge.</translation>
    </message>
    <message>
      <source>Cannot open the example: {reason}</source>
      <translation>Impossible d’ouvrir l’exemple : {reason}</translation>
    </message>
    <message>
      <source>Reservoirs</source>
      <translation>Bâches</translation>
    </message>
    <message>
      <source>Gradeline example</source>
      <translation>Exemple Gradeline</translation>
    </message>
    <message>
      <source>Inputs to try</source>
      <translation>Données à essayer</translation>
    </message>
    <message>
      <source>Gradeline manual</source>
      <translation>Manuel de Gradeline</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Sommaire</translation>
    </message>
    <message>
      <source>Find in this page</source>
      <translation>Rechercher dans la page</translation>
    </message>
    <message>
      <source>Cannot read {file} ({reason}).</source>
      <translation>Impossible de lire {file} ({reason}).</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Ouvrir l’exemple</translation>
    </message>
    <message>
      <source>Assumptions…</source>
      <translation>Hypothèses…</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Résultats</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manuel</translation>
    </message>
    <message>
      <source>Install solver…</source>
      <translation>Installer le solveur…</translation>
    </message>
    <message>
      <source>Gradeline results</source>
      <translation>Résultats de Gradeline</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Verdict</translation>
    </message>
    <message>
      <source>Lists</source>
      <translation>Listes</translation>
    </message>
    <message>
      <source>Charts</source>
      <translation>Graphiques</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Lecture</translation>
    </message>
    <message>
      <source>Open the report</source>
      <translation>Ouvrir le rapport</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>Imprimer…</translation>
    </message>
    <message>
      <source>Plan again…</source>
      <translation>Replanifier…</translation>
    </message>
    <message>
      <source>Print for the council…</source>
      <translation>Imprimer pour les élus…</translation>
    </message>
    <message>
      <source>Run a Gradeline tool, or select one of its result layers.</source>
      <translation>Lancez un outil Gradeline, ou sélectionnez une de ses couches de résultats.</translation>
    </message>
    <message>
      <source>Next: {tool}…</source>
      <translation>Ensuite : {tool}…</translation>
    </message>
    <message>
      <source>Select the job's pipes on the map first, in the programme's layer of pipes.</source>
      <translation>Sélectionnez d’abord les conduites du chantier sur la carte, dans la couche des conduites du programme.</translation>
    </message>
    <message>
      <source>{layer} was written again. Select it again to edit it.</source>
      <translation>{layer} a été réécrite. Sélectionnez-la de nouveau pour la modifier.</translation>
    </message>
    <message>
      <source>{layer} has unsaved edits. Save or discard them first.</source>
      <translation>{layer} a des modifications non enregistrées. Enregistrez-les ou annulez-les d’abord.</translation>
    </message>
    <message>
      <source>{layer} has a filter, which hides part of it. Remove it first.</source>
      <translation>{layer} a un filtre, qui en masque une partie. Retirez-le d’abord.</translation>
    </message>
    <message>
      <source>Some jobs of {layer} have no number, or the same one. Press “Plan again…” to number them.</source>
      <translation>Certains chantiers de {layer} n’ont pas de numéro, ou ont le même. Cliquez sur « Replanifier… » pour les numéroter.</translation>
    </message>
    <message>
      <source>Some of these pipes are in other jobs: {jobs}. Drop those, or leave their pipes out.</source>
      <translation>Certaines de ces conduites font partie d’autres chantiers : {jobs}. Abandonnez ceux-ci, ou écartez leurs conduites.</translation>
    </message>
    <message>
      <source>{layer} cannot be changed. Check that its file is not read-only or open in another program.</source>
      <translation>{layer} n’est pas modifiable. Vérifiez que son fichier n’est ni en lecture seule ni ouvert dans un autre programme.</translation>
    </message>
    <message>
      <source>Its job, {job}, was deleted.</source>
      <translation>Son chantier, {job}, a été supprimé.</translation>
    </message>
    <message>
      <source>Move to</source>
      <translation>Déplacer en</translation>
    </message>
    <message>
      <source>Job from selected pipes</source>
      <translation>Chantier d’après la sélection</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Propose</source>
      <translation>Proposer</translation>
    </message>
    <message>
      <source>Approve</source>
      <translation>Approuver</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Réalisé</translation>
    </message>
    <message>
      <source>Drop</source>
      <translation>Abandonner</translation>
    </message>
    <message>
      <source>{money} over</source>
      <translation>{money} de trop</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>Reste</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <source>Select one or more jobs to change them.</source>
      <translation>Sélectionnez un ou plusieurs chantiers pour les modifier.</translation>
    </message>
    <message>
      <source>Road works forbid digging here in that year.</source>
      <translation>Des travaux de voirie interdisent les fouilles ici cette année-là.</translation>
    </message>
    <message>
      <source>Jobs selected: {count}, for {cost}.</source>
      <translation>Chantiers sélectionnés : {count}, pour {cost}.</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Rechercher</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <source>Key figures</source>
      <translation>Chiffres clés</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <source>Charts need the Python package matplotlib. Install it for QGIS.</source>
      <translation>Les graphiques demandent le paquet Python matplotlib. Installez-le pour QGIS.</translation>
    </message>
    <message>
      <source>Install the EPANET solver</source>
      <translation>Installer le solveur EPANET</translation>
    </message>
    <message>
      <source>Download and install</source>
      <translation>Télécharger et installer</translation>
    </message>
    <message>
      <source>Install from file…</source>
      <translation>Installer depuis un fichier…</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Wheels and libraries</source>
      <translation>Paquets wheel et bibliothèques</translation>
    </message>
    <message>
      <source>Choose a wheel or an EPANET library</source>
      <translation>Choisissez un paquet wheel ou une bibliothèque EPANET</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>“Download and install” takes {solver} from the package {package} (a few MB), on the Python package index that this computer is set to use.</source>
      <translation>« Télécharger et installer » prend {solver} dans le paquet {package} (quelques Mo), sur l’index de paquets Python configuré pour cet ordinateur.</translation>
    </message>
    <message>
      <source>If that does not run here, it takes {solver} from {package}.</source>
      <translation>S’il ne fonctionne pas ici, {solver} est pris dans {package}.</translation>
    </message>
    <message>
      <source>Gradeline computes flows and pressures with EPANET, which is free software under the MIT licence.</source>
      <translation>Gradeline calcule les débits et les pressions avec EPANET, logiciel libre sous licence MIT.</translation>
    </message>
    <message>
      <source>QGIS and its Python packages are not changed. The solver goes into your profile, in:
{folder}</source>
      <translation>QGIS et ses paquets Python ne sont pas modifiés. Le solveur est placé dans votre profil, sous :
{folder}</translation>
    </message>
    <message>
      <source>With no connection, use “Install from file”. The manual says which file to bring.</source>
      <translation>Sans connexion, utilisez « Installer depuis un fichier ». Le manuel indique le fichier à apporter.</translation>
    </message>
    <message>
      <source>{solver} is installed and ready.</source>
      <translation>{solver} est installé et prêt.</translation>
    </message>
    <message>
      <source>Gradeline uses {file} for as long as it is set under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.</source>
      <translation>Gradeline utilise {file} tant qu’il est indiqué sous Préférences ▸ Options ▸ Traitement ▸ Fournisseurs de services ▸ Gradeline.</translation>
    </message>
    <message>
      <source>The package index must be a folder, or an address that begins with https://.</source>
      <translation>L’index de paquets doit être un dossier, ou une adresse commençant par https://.</translation>
    </message>
    <message>
      <source>{file} was damaged or changed on its way here. Try again, or use “Install from file”.</source>
      <translation>{file} a été endommagé ou modifié pendant le transfert. Réessayez, ou utilisez « Installer depuis un fichier ».</translation>
    </message>
    <message>
      <source>Cannot download from {server} ({reason}). If your office uses a proxy, set it under Settings ▸ Options ▸ Network. With no connection, use “Install from file”.</source>
      <translation>Impossible de télécharger depuis {server} ({reason}). Si votre service utilise un proxy, indiquez-le sous Préférences ▸ Options ▸ Réseau. Sans connexion, utilisez « Installer depuis un fichier ».</translation>
    </message>
    <message>
      <source>This QGIS has no pip to tell where to download from. Use “Install from file”, or give a package index under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.</source>
      <translation>Ce QGIS n’a pas de pip pour savoir où télécharger. Utilisez « Installer depuis un fichier », ou indiquez un index de paquets sous Préférences ▸ Options ▸ Traitement ▸ Fournisseurs de services ▸ Gradeline.</translation>
    </message>
    <message>
      <source>Looking for the solver…</source>
      <translation>Recherche du solveur…</translation>
    </message>
    <message>
      <source>Downloading {file}…</source>
      <translation>Téléchargement de {file}…</translation>
    </message>
    <message>
      <source>The package index has no solver that runs on this computer. Use “Install from file”: see the manual.</source>
      <translation>L’index de paquets n’a pas de solveur qui fonctionne sur cet ordinateur. Utilisez « Installer depuis un fichier » : voir le manuel.</translation>
    </message>
    <message>
      <source>{file} is damaged or incomplete. Download it again.</source>
      <translation>{file} est endommagé ou incomplet. Téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>Cannot write in {folder} ({reason}). Free some space, or ask for the right to write there.</source>
      <translation>Impossible d’écrire dans {folder} ({reason}). Libérez de la place, ou demandez le droit d’y écrire.</translation>
    </message>
    <message>
      <source>{file} holds no EPANET 2.2 or 2.3 that runs on this computer ({system}). Choose a wheel of epanet-plus for it, any wheel of WNTR, or a 64-bit EPANET library.</source>
      <translation>{file} ne contient aucun EPANET 2.2 ou 2.3 qui fonctionne sur cet ordinateur ({system}). Choisissez un paquet wheel d’epanet-plus qui lui correspond, n’importe lequel de WNTR, ou une bibliothèque EPANET 64 bits.</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was installed.</source>
      <translation>Annulé. Rien n’a été installé.</translation>
    </message>
    <message>
      <source>The report is ready.</source>
      <translation>Le rapport est prêt.</translation>
    </message>
    <message>
      <source>Open it to print</source>
      <translation>L’ouvrir pour l’imprimer</translation>
    </message>
    <message>
      <source>Turn on “Processing” under Plugins ▸ Manage and Install Plugins ▸ Installed.</source>
      <translation>Activez « Processing » sous Extensions ▸ Installer/Gérer les extensions ▸ Installées.</translation>
    </message>
    <message>
      <source>The name of the workbook, {file}, must end in .xlsx.</source>
      <translation>Le nom du classeur, {file}, doit finir par .xlsx.</translation>
    </message>
    <message>
      <source>This QGIS lacks {names}. On Windows, run OSGeo4W Setup and add {packages}. On Linux, install {packages}. Elsewhere, run “pip install {modules}” with QGIS's Python. Then restart QGIS.</source>
      <translation>Il manque {names} à ce QGIS. Sous Windows, lancez OSGeo4W Setup et ajoutez {packages}. Sous Linux, installez {packages}. Ailleurs, lancez « pip install {modules} » avec le Python de QGIS. Redémarrez ensuite QGIS.</translation>
    </message>
    <message>
      <source>Elevation raster (DEM)</source>
      <translation>Raster d’altitude (MNT)</translation>
    </message>
    <message>
      <source>For junctions with no elevation and no Z value.</source>
      <translation>Pour les nœuds sans cote ni valeur Z.</translation>
    </message>
    <message>
      <source>Unit of the DEM and of Z values</source>
      <translation>Unité du MNT et des valeurs Z</translation>
    </message>
    <message>
      <source>Elevation of flat ground, if no other is known</source>
      <translation>Cote du terrain plat, à défaut de toute autre</translation>
    </message>
    <message>
      <source>Enough for friction, but not for anything that depends on pressure.</source>
      <translation>Suffit pour le frottement, mais pas pour ce qui dépend de la pression.</translation>
    </message>
    <message>
      <source>Diameter of pipes that have none (in the unit of diameter)</source>
      <translation>Diamètre des conduites qui n’en ont pas (dans l’unité de diamètre)</translation>
    </message>
    <message>
      <source>Head of reservoirs that have none</source>
      <translation>Charge des bâches qui n’en ont pas</translation>
    </message>
    <message>
      <source>The elevation of the water surface, in metres, or in feet with a US unit of flow.</source>
      <translation>La cote du plan d’eau, en mètres, ou en pieds avec une unité de débit américaine.</translation>
    </message>
    <message>
      <source>Join sources to a pipe within (m)</source>
      <translation>Raccorder les sources à une conduite jusqu’à (m)</translation>
    </message>
    <message>
      <source>A reservoir or tank that is on no pipe gets one to the nearest, of the same size.</source>
      <translation>Une bâche ou un réservoir hors conduite est relié à la plus proche, par une conduite de même diamètre.</translation>
    </message>
    <message>
      <source>Demand to spread by pipe length (in the unit of flow)</source>
      <translation>Demande à répartir selon le linéaire (dans l’unité de débit)</translation>
    </message>
    <message>
      <source>It is added to the demands of junctions and customers.</source>
      <translation>Elle s’ajoute aux demandes des nœuds et des abonnés.</translation>
    </message>
    <message>
      <source>Daily pattern: 24 hourly multipliers</source>
      <translation>Modulation journalière : 24 coefficients horaires</translation>
    </message>
    <message>
      <source>From midnight, with spaces between them. Blank: constant, or the base model's usual pattern.</source>
      <translation>À partir de minuit, séparés par des espaces. Vide : constante, ou modulation habituelle du modèle de base.</translation>
    </message>
    <message>
      <source>Snapping tolerance (m)</source>
      <translation>Tolérance d’accrochage (m)</translation>
    </message>
    <message>
      <source>Ends and points this close on the ground are joined.</source>
      <translation>Les extrémités et les points aussi proches sur le terrain sont raccordés.</translation>
    </message>
    <message>
      <source>Leave out what reaches no source</source>
      <translation>Écarter ce qui n’atteint aucune source</translation>
    </message>
    <message>
      <source>Measure all lengths on the map</source>
      <translation>Mesurer toutes les longueurs sur la carte</translation>
    </message>
    <message>
      <source>Take all pipes as open, whatever their status field</source>
      <translation>Supposer toutes les conduites ouvertes, quel que soit leur état</translation>
    </message>
    <message>
      <source>Allow pipes with no diameter yet</source>
      <translation>Accepter les conduites encore sans diamètre</translation>
    </message>
    <message>
      <source>They get a placeholder, which only “Size new pipes” accepts.</source>
      <translation>Elles reçoivent une valeur provisoire, que seul « Dimensionner des conduites neuves » accepte.</translation>
    </message>
    <message>
      <source>EPANET model to extend (.inp)</source>
      <translation>Modèle EPANET à étendre (.inp)</translation>
    </message>
    <message>
      <source>The layers then hold only what is new. The model keeps its own units and head-loss formula.</source>
      <translation>Les couches ne contiennent alors que ce qui est nouveau. Le modèle garde ses unités et sa formule de perte de charge.</translation>
    </message>
    <message>
      <source>Blank: the one noted in the base model, else that of the pipes.</source>
      <translation>Vide : celui noté dans le modèle de base, sinon celui des conduites.</translation>
    </message>
    <message>
      <source>Built model</source>
      <translation>Modèle construit</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problèmes</translation>
    </message>
    <message>
      <source>Errors (0 if the model was built)</source>
      <translation>Erreurs (0 si le modèle est construit)</translation>
    </message>
    <message>
      <source>Ids of the pipes added to the base model</source>
      <translation>Identifiants des conduites ajoutées au modèle de base</translation>
    </message>
    <message>
      <source>Build a model from layers</source>
      <translation>Construire un modèle à partir de couches</translation>
    </message>
    <message>
      <source>Turns your pipe layer and its sources into the EPANET model that the other tools take.</source>
      <translation>Transforme votre couche de conduites et ses sources en un modèle EPANET pour les autres outils.</translation>
    </message>
    <message>
      <source>It needs pipes with a diameter, a reservoir or tank, and demands. Give elevations and a roughness or material too, or flat ground and new pipe are assumed. Fields with usual names are found without being chosen, and the log says which.</source>
      <translation>Il faut des conduites avec un diamètre, une bâche ou un réservoir, et des demandes. Fournissez aussi des cotes et une rugosité ou un matériau, sinon le terrain est supposé plat et les conduites neuves. Les champs aux noms usuels sont trouvés d’office, et le journal les indique.</translation>
    </message>
    <message>
      <source>Pipes are joined where their ends meet, or where one ends on another; lines that merely cross are not. Every fault is a point in the layer of problems. While any is an error, the file written lists the errors and holds no model.</source>
      <translation>Les conduites sont raccordées là où leurs extrémités se rejoignent, ou là où l’une finit sur une autre ; celles qui ne font que se croiser ne le sont pas. Chaque défaut est un point de la couche des problèmes. Tant qu’il reste une erreur, le fichier écrit liste les erreurs et ne contient pas de modèle.</translation>
    </message>
    <message>
      <source>Junctions</source>
      <translation>Nœuds de demande</translation>
    </message>
    <message>
      <source>One is made at each pipe end that has none.</source>
      <translation>Il en est créé un à chaque extrémité de conduite qui n’en a pas.</translation>
    </message>
    <message>
      <source>Reservoirs and other sources</source>
      <translation>Bâches et autres sources</translation>
    </message>
    <message>
      <source>A pumping station with no known curve can be a reservoir at its delivery head.</source>
      <translation>Une station de pompage sans courbe connue peut être une bâche à sa charge de refoulement.</translation>
    </message>
    <message>
      <source>Tanks</source>
      <translation>Réservoirs</translation>
    </message>
    <message>
      <source>Lines drawn from inlet to outlet, or points on a pipe.</source>
      <translation>Lignes tracées de l’amont vers l’aval, ou points sur une conduite.</translation>
    </message>
    <message>
      <source>The demand of each goes to the nearer end of the nearest pipe.</source>
      <translation>La demande de chacun va à l’extrémité la plus proche de la conduite la plus proche.</translation>
    </message>
    <message>
      <source>Error: stops the build</source>
      <translation>Erreur : bloque la construction</translation>
    </message>
    <message>
      <source>Warning: check it</source>
      <translation>Avertissement : à vérifier</translation>
    </message>
    <message>
      <source>Note: mended in the model</source>
      <translation>Remarque : corrigé dans le modèle</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Avertissement</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Erreurs</translation>
    </message>
    <message>
      <source>Network built from layers</source>
      <translation>Réseau construit à partir de couches</translation>
    </message>
    <message>
      <source>Errors by cause, the commonest first</source>
      <translation>Erreurs par cause, les plus fréquentes d’abord</translation>
    </message>
    <message>
      <source>The first {count}; the layer has them all.</source>
      <translation>Les {count} premières lignes ; la couche les contient toutes.</translation>
    </message>
    <message>
      <source>Head-loss formula</source>
      <translation>Formule de perte de charge</translation>
    </message>
    <message>
      <source>Unit of flow</source>
      <translation>Unité de débit</translation>
    </message>
    <message>
      <source>Unit of diameter</source>
      <translation>Unité de diamètre</translation>
    </message>
    <message>
      <source>Elevations</source>
      <translation>Cotes</translation>
    </message>
    <message>
      <source>Daily pattern</source>
      <translation>Modulation journalière</translation>
    </message>
    <message>
      <source>Other factors, such as soil or pressure</source>
      <translation>Autres facteurs, comme le sol ou la pression</translation>
    </message>
    <message>
      <source>Fields of the mains, text or numbers. A score that was worked out from bursts flatters the back-test.</source>
      <translation>Champs des conduites, textuels ou numériques. Une note calculée à partir des casses flatte le test rétrospectif.</translation>
    </message>
    <message>
      <source>Years to forecast</source>
      <translation>Années à prévoir</translation>
    </message>
    <message>
      <source>First year of the record (blank: detected)</source>
      <translation>Première année d’observation (vide : détectée)</translation>
    </message>
    <message>
      <source>Last year of the record (blank: detected)</source>
      <translation>Dernière année d’observation (vide : détectée)</translation>
    </message>
    <message>
      <source>Later bursts are left out, and the forecast starts in the year after.</source>
      <translation>Les casses ultérieures sont écartées, et la prévision commence l’année suivante.</translation>
    </message>
    <message>
      <source>Bursts not used</source>
      <translation>Casses non utilisées</translation>
    </message>
    <message>
      <source>Bursts by material and decade</source>
      <translation>Casses par matériau et décennie</translation>
    </message>
    <message>
      <source>Back-test curves</source>
      <translation>Courbes du test rétrospectif</translation>
    </message>
    <message>
      <source>Bursts in a year: low end of the 90 % range</source>
      <translation>Casses en un an : bas de l’intervalle à 90 %</translation>
    </message>
    <message>
      <source>Bursts in a year: high end of the 90 % range</source>
      <translation>Casses en un an : haut de l’intervalle à 90 %</translation>
    </message>
    <message>
      <source>Back-test: share of the bursts in the worst tenth of the length</source>
      <translation>Test rétrospectif : part des casses dans le pire dixième du linéaire</translation>
    </message>
    <message>
      <source>Forecasts how often each pipe will burst, from your own burst log. It needs no hydraulic model.</source>
      <translation>Prévoit la fréquence de casse de chaque conduite, d’après votre historique des casses. Aucun modèle hydraulique n’est nécessaire.</translation>
    </message>
    <message>
      <source>It learns the rate of each material, age and diameter, and corrects it by each pipe's own history. So a pipe that has not burst yet gets a forecast too. With no log, it gives published rates by material.</source>
      <translation>L’outil apprend le taux de chaque matériau, âge et diamètre, et le corrige par le passé de chaque conduite. Une conduite qui n’a jamais cassé a donc aussi sa prévision. Sans historique, il donne les taux publiés par matériau.</translation>
    </message>
    <message>
      <source>It checks itself: it holds back the last years of the log, forecasts them, and reports how well that went. Give its result to the renewal plan as the mains.</source>
      <translation>Il se contrôle lui-même : il met de côté les dernières années de l’historique, les prévoit, et rend compte du résultat. Fournissez sa sortie au plan de renouvellement comme couche de conduites.</translation>
    </message>
    <message>
      <source>This forecast</source>
      <translation>Cette prévision</translation>
    </message>
    <message>
      <source>Oldest first</source>
      <translation>Par ancienneté</translation>
    </message>
    <message>
      <source>Past bursts</source>
      <translation>Casses passées</translation>
    </message>
    <message>
      <source>How well the held-back bursts were found</source>
      <translation>Détection des casses mises de côté</translation>
    </message>
    <message>
      <source>Length, worst first (%)</source>
      <translation>Linéaire, les pires d’abord (%)</translation>
    </message>
    <message>
      <source>Later bursts found (%)</source>
      <translation>Casses ultérieures détectées (%)</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>Hasard</translation>
    </message>
    <message>
      <source>The higher a curve, the more bursts you would have avoided by renewing pipes in that order.</source>
      <translation>Plus une courbe est haute, plus vous auriez évité de casses en renouvelant les conduites dans cet ordre.</translation>
    </message>
    <message>
      <source>others</source>
      <translation>autres</translation>
    </message>
    <message>
      <source>Bursts to come, by material and decade laid</source>
      <translation>Casses à venir, par matériau et décennie de pose</translation>
    </message>
    <message>
      <source>Forecast against actual, by material and decade</source>
      <translation>Prévu et constaté, par matériau et décennie</translation>
    </message>
    <message>
      <source>A material and decade</source>
      <translation>Un matériau et une décennie</translation>
    </message>
    <message>
      <source>As forecast</source>
      <translation>Conforme à la prévision</translation>
    </message>
    <message>
      <source>Bursts by year</source>
      <translation>Casses par année</translation>
    </message>
    <message>
      <source>Bursts used</source>
      <translation>Casses utilisées</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Prévision</translation>
    </message>
    <message>
      <source>Only bursts on today's pipes count, so early years show fewer than the log has.</source>
      <translation>Seules comptent les casses des conduites actuelles : les premières années en montrent moins que l’historique.</translation>
    </message>
    <message>
      <source>Up to {rate} bursts {unit}</source>
      <translation>Jusqu’à {rate} casses {unit}</translation>
    </message>
    <message>
      <source>Over {rate} bursts {unit}</source>
      <translation>Plus de {rate} casses {unit}</translation>
    </message>
    <message>
      <source>At published rates, these mains would have about {count} bursts a year. With no log of their own, anything from {low} to {high} is plausible.</source>
      <translation>Aux taux publiés, ces conduites auraient environ {count} casses par an. Sans historique propre, tout nombre de {low} à {high} est plausible.</translation>
    </message>
    <message>
      <source>Expect about {count} bursts a year on these mains in {years}; in nine years out of ten, {low} to {high}.</source>
      <translation>Attendez-vous à environ {count} casses par an sur ces conduites en {years} ; neuf années sur dix, de {low} à {high}.</translation>
    </message>
    <message>
      <source>The main trouble is {cohort}: {length} of the length, and {bursts} of the bursts to come.</source>
      <translation>Principal point faible : {cohort}, avec {length} du linéaire et {bursts} des casses à venir.</translation>
    </message>
    <message>
      <source>The forecast is untested: the log is too short or too thin to hold years back.</source>
      <translation>La prévision n’est pas testée : l’historique est trop court ou trop mince pour mettre des années de côté.</translation>
    </message>
    <message>
      <source>In a test on {years}, forecast from the years before, the worst tenth of the length had {share} of the bursts. It forecast {forecast} in all, and {came} came.</source>
      <translation>Dans un test sur {years}, prévu à partir des années antérieures, le pire dixième du linéaire a subi {share} des casses. Au total, {forecast} étaient prévues et {came} sont survenues.</translation>
    </message>
    <message>
      <source>That total was far off, so treat the number of bursts to come as rough.</source>
      <translation>Ce total était loin du compte : tenez le nombre de casses à venir pour approximatif.</translation>
    </message>
    <message>
      <source>The worst hundredth of the length was promised {hundredth} bursts and had {hundredth_came}; the worst twentieth was promised {twentieth} and had {twentieth_came}.</source>
      <translation>Sur le pire centième du linéaire, {hundredth} casses étaient prévues et {hundredth_came} sont survenues ; sur le pire vingtième, {twentieth} étaient prévues et {twentieth_came} sont survenues.</translation>
    </message>
    <message>
      <source>Over all the years that were tested, {years}, the worst hundredth was promised {promised} and had {came}. So this forecast lowers its worst hundredth by about {share}.</source>
      <translation>Sur toutes les années testées, {years}, le pire centième a eu {came} casses pour {promised} prévues. Cette prévision abaisse donc son pire centième d’environ {share}.</translation>
    </message>
    <message>
      <source>The record is taken as {years}. Of the log's {rows} rows, {used} were used.</source>
      <translation>La période d’observation retenue est {years}. Sur les {rows} lignes de l’historique, {used} ont été utilisées.</translation>
    </message>
    <message>
      <source>That is no better than age or chance, or too little to be sure. Do not choose pipes by it alone.</source>
      <translation>Ce n’est pas mieux que l’âge ou le hasard, ou trop peu pour en être sûr. Ne choisissez pas les conduites sur cette seule base.</translation>
    </message>
    <message>
      <source>That is better than chance. With no years laid, it cannot be compared with taking the oldest first.</source>
      <translation>C’est mieux que le hasard. Sans années de pose, la comparaison avec un choix par ancienneté est impossible.</translation>
    </message>
    <message>
      <source>Overall it ranked pipes better than age does; the oldest tenth had {share}.</source>
      <translation>Dans l’ensemble, la prévision classe mieux les conduites que l’âge ; le dixième le plus ancien en a subi {share}.</translation>
    </message>
    <message>
      <source>Overall it did no better than age, or too little to be sure; the oldest tenth had {share}.</source>
      <translation>Dans l’ensemble, la prévision ne fait pas mieux que l’âge, ou trop peu pour en être sûr ; le dixième le plus ancien en a subi {share}.</translation>
    </message>
    <message>
      <source>90 % range for one year</source>
      <translation>Intervalle à 90 % sur un an</translation>
    </message>
    <message>
      <source>Years of the record</source>
      <translation>Période d’observation</translation>
    </message>
    <message>
      <source>Back-test: bursts in the worst tenth</source>
      <translation>Test rétrospectif : casses du pire dixième</translation>
    </message>
    <message>
      <source>{count} of {all}</source>
      <translation>{count} sur {all}</translation>
    </message>
    <message>
      <source>Back-test: years within the range</source>
      <translation>Test rétrospectif : années dans l’intervalle</translation>
    </message>
    <message>
      <source>Years forecast</source>
      <translation>Années prévues</translation>
    </message>
    <message>
      <source>Rise in bursts with each year of age</source>
      <translation>Hausse des casses par année d’âge</translation>
    </message>
    <message>
      <source>Material of a new pipe</source>
      <translation>Matériau d’une conduite neuve</translation>
    </message>
    <message>
      <source>the nearest, within {distance}</source>
      <translation>la plus proche, à moins de {distance}</translation>
    </message>
    <message>
      <source>by “{field}”; for {count}, {nearest}</source>
      <translation>par « {field} » ; pour {count}, {nearest}</translation>
    </message>
    <message>
      <source>Pipe of each burst</source>
      <translation>Conduite de chaque casse</translation>
    </message>
    <message>
      <source>Variation between years, beyond chance</source>
      <translation>Variation entre années, au-delà du hasard</translation>
    </message>
    <message>
      <source>Correction of the worst tenth's rates, as a power (1: none)</source>
      <translation>Correction des taux du pire dixième, en exposant (1 : aucune)</translation>
    </message>
    <message>
      <source>Mains with a structural lining</source>
      <translation>Conduites à chemisage structurant</translation>
    </message>
    <message>
      <source>Other factors</source>
      <translation>Autres facteurs</translation>
    </message>
    <message>
      <source>The pipes that will burst most for their length</source>
      <translation>Les conduites qui casseront le plus pour leur longueur</translation>
    </message>
    <message>
      <source>Stubs under {length} are not listed.</source>
      <translation>Les tronçons de moins de {length} ne sont pas listés.</translation>
    </message>
    <message>
      <source>The materials and decades with most bursts</source>
      <translation>Les matériaux et décennies qui cassent le plus</translation>
    </message>
    <message>
      <source>Back-test</source>
      <translation>Test rétrospectif</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Classement</translation>
    </message>
    <message>
      <source>Bursts in the worst tenth</source>
      <translation>Casses du pire dixième</translation>
    </message>
    <message>
      <source>Area under the curve</source>
      <translation>Aire sous la courbe</translation>
    </message>
    <message>
      <source>Luck moves the forecast's share by about {error}. An area of 0.5 is no better than chance. Only pipes that are still in service can be tested.</source>
      <translation>Le hasard fait varier la part de la prévision d’environ {error}. Une aire de 0,5 ne vaut pas mieux que le hasard. Seules les conduites encore en service peuvent être testées.</translation>
    </message>
    <message>
      <source>Worst hundredth</source>
      <translation>Pire centième</translation>
    </message>
    <message>
      <source>Worst twentieth</source>
      <translation>Pire vingtième</translation>
    </message>
    <message>
      <source>Worst tenth</source>
      <translation>Pire dixième</translation>
    </message>
    <message>
      <source>All mains</source>
      <translation>Toutes les conduites</translation>
    </message>
    <message>
      <source>Promised for {years}</source>
      <translation>Prévues pour {years}</translation>
    </message>
    <message>
      <source>Came in {years}</source>
      <translation>Survenues en {years}</translation>
    </message>
    <message>
      <source>Promised, with the correction</source>
      <translation>Prévues, avec la correction</translation>
    </message>
    <message>
      <source>Back-test: the bursts that the worst pipes were promised</source>
      <translation>Test rétrospectif : casses prévues sur les pires conduites</translation>
    </message>
    <message>
      <source>Part of the length</source>
      <translation>Fraction du linéaire</translation>
    </message>
    <message>
      <source>Each span of years was forecast from those before it. Your forecast has the correction, which was learned from these same bursts, so the last column is no independent test of it.</source>
      <translation>Chaque période a été prévue d’après les précédentes. Votre prévision inclut la correction, calée sur ces mêmes casses : la dernière colonne n’en est donc pas un test indépendant.</translation>
    </message>
    <message>
      <source>Maximum pressure (m)</source>
      <translation>Pression maximale (m)</translation>
    </message>
    <message>
      <source>Nodes by pressure and fire flow</source>
      <translation>Nœuds selon la pression et le débit d’incendie</translation>
    </message>
    <message>
      <source>Pipes by the failures that they cause</source>
      <translation>Conduites selon les insuffisances causées</translation>
    </message>
    <message>
      <source>Pressures and flows by the hour</source>
      <translation>Pressions et débits heure par heure</translation>
    </message>
    <message>
      <source>Pressure and fire flow</source>
      <translation>Pression et débit d’incendie</translation>
    </message>
    <message>
      <source>Maps what an EPANET model gives: the pressure at each node, and the fire flow at each hydrant.</source>
      <translation>Cartographie les résultats d’un modèle EPANET : la pression à chaque nœud et le débit d’incendie à chaque poteau.</translation>
    </message>
    <message>
      <source>Give a fire flow to have the hydrants tried. The flow available at one is the most that it can draw on top of the peak demand, while it and every customer keep the pressure that a fire must leave.</source>
      <translation>Indiquez un débit d’incendie pour faire essayer les poteaux. Le débit disponible à un poteau est le maximum qu’il peut puiser en plus de la demande de pointe, tout en gardant, comme chaque abonné, la pression résiduelle exigée en incendie.</translation>
    </message>
    <message>
      <source>Hydrants that fail and nodes with low pressure are grouped by the pipe that causes them, so that you see where one job would cure many. The layer of hours plays in QGIS's Temporal Controller.</source>
      <translation>Les poteaux non conformes et les nœuds à faible pression sont regroupés par conduite en cause, pour montrer où un seul chantier en corrigerait beaucoup. La couche horaire s’anime dans le contrôleur temporel de QGIS.</translation>
    </message>
    <message>
      <source>No hydrant</source>
      <translation>Pas de poteau</translation>
    </message>
    <message>
      <source>No demand</source>
      <translation>Sans demande</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Conforme</translation>
    </message>
    <message>
      <source>Pressure over {limit} at times</source>
      <translation>Pression parfois supérieure à {limit}</translation>
    </message>
    <message>
      <source>Pressure under {limit} at times</source>
      <translation>Pression parfois inférieure à {limit}</translation>
    </message>
    <message>
      <source>Fails: half of the fire flow or more</source>
      <translation>Non conforme : au moins la moitié du débit d’incendie</translation>
    </message>
    <message>
      <source>Fails: under half of the fire flow</source>
      <translation>Non conforme : moins de la moitié du débit d’incendie</translation>
    </message>
    <message>
      <source>Causes no failure</source>
      <translation>Ne cause aucune insuffisance</translation>
    </message>
    <message>
      <source>Causes 1 to 4 failures</source>
      <translation>Cause 1 à 4 insuffisances</translation>
    </message>
    <message>
      <source>Causes 5 failures or more</source>
      <translation>Cause 5 insuffisances ou plus</translation>
    </message>
    <message>
      <source>No result</source>
      <translation>Sans résultat</translation>
    </message>
    <message>
      <source>Pressure over {limit}</source>
      <translation>Pression supérieure à {limit}</translation>
    </message>
    <message>
      <source>Pressure {low} to {high}</source>
      <translation>Pression de {low} à {high}</translation>
    </message>
    <message>
      <source>Pressure under {limit}</source>
      <translation>Pression inférieure à {limit}</translation>
    </message>
    <message>
      <source>Nodes with high pressure</source>
      <translation>Nœuds à forte pression</translation>
    </message>
    <message>
      <source>Lowest pressure</source>
      <translation>Pression la plus basse</translation>
    </message>
    <message>
      <source>Highest pressure</source>
      <translation>Pression la plus haute</translation>
    </message>
    <message>
      <source>Hydrants that cannot deliver their fire flow: {count} of {all}. The weakest, at node {id}, gives {flow} of the {need} that it needs.</source>
      <translation>Poteaux qui ne peuvent pas fournir leur débit d’incendie : {count} sur {all}. Le plus faible, au nœud {id}, donne {flow} pour un besoin de {need}.</translation>
    </message>
    <message>
      <source>Every hydrant delivers its fire flow ({all}). The weakest, at node {id}, gives {flow} and needs {need}.</source>
      <translation>Tous les poteaux fournissent leur débit d’incendie ({all}). Le plus faible, au nœud {id}, donne {flow} pour un besoin de {need}.</translation>
    </message>
    <message>
      <source>Node {id} limits {count} of those that fail, because it falls to {pressure} even with no fire. Check its elevation, and that it has customers, before you plan any pipe.</source>
      <translation>Le nœud {id} limite {count} des poteaux non conformes, car il tombe à {pressure} même sans incendie. Vérifiez sa cote, et qu’il a bien des abonnés, avant de prévoir une conduite.</translation>
    </message>
    <message>
      <source>Nodes with demand that are at times under {low} or cut off: {count}. The lowest pressure is {lowest}.</source>
      <translation>Nœuds avec demande qui sont parfois sous {low} ou isolés : {count}. La pression la plus basse est de {lowest}.</translation>
    </message>
    <message>
      <source>Every node with demand keeps {low}: the lowest has {lowest}.</source>
      <translation>Tous les nœuds avec demande gardent {low} : le moins bien desservi a {lowest}.</translation>
    </message>
    <message>
      <source>No node has a demand, so no pressure is judged.</source>
      <translation>Aucun nœud n’a de demande : aucune pression n’est donc évaluée.</translation>
    </message>
    <message>
      <source>Nodes with demand that are at times over {high}: {count}, up to {highest}. High pressure adds to leaks and bursts, and a reducing valve or a lower pump head would cure it.</source>
      <translation>Nœuds avec demande qui dépassent parfois {high} : {count}, jusqu’à {highest}. Une forte pression accroît les fuites et les casses ; un réducteur de pression ou une HMT plus faible y remédierait.</translation>
    </message>
    <message>
      <source>Look first at {ids}: that is where most pressure is lost in {count} of the {all} failures.</source>
      <translation>Examinez d’abord {ids} : c’est là que se perd le plus de pression pour {count} des {all} insuffisances.</translation>
    </message>
    <message>
      <source>To find the cheapest cure, run “Size new pipes”, and set “Existing pipes” to reinforce.</source>
      <translation>Pour trouver le remède le moins cher, lancez « Dimensionner des conduites neuves » et réglez « Conduites existantes » sur renforcer.</translation>
    </message>
    <message>
      <source>Where a pump or a valve is the cause, check its curve or its setting before you plan any pipe.</source>
      <translation>Si une pompe ou une vanne est en cause, vérifiez sa courbe ou sa consigne avant de prévoir une conduite.</translation>
    </message>
    <message>
      <source>Nodes with low pressure that lie too high for any pipe to cure: {count}. They need more head.</source>
      <translation>Nœuds à faible pression, trop hauts pour qu’une conduite y remédie : {count}. Il leur faut plus de charge.</translation>
    </message>
    <message>
      <source>No hydrant was tried. Give a fire flow (FIRE_FLOW) to see what each can deliver.</source>
      <translation>Aucun poteau n’a été essayé. Indiquez un débit d’incendie (FIRE_FLOW) pour voir ce que chacun peut fournir.</translation>
    </message>
    <message>
      <source>At these demands, the network needs no reinforcement.</source>
      <translation>Avec ces demandes, le réseau n’a besoin d’aucun renforcement.</translation>
    </message>
    <message>
      <source>pipe {id}</source>
      <translation>la conduite {id}</translation>
    </message>
    <message>
      <source>pump {id}</source>
      <translation>la pompe {id}</translation>
    </message>
    <message>
      <source>valve {id}</source>
      <translation>la vanne {id}</translation>
    </message>
    <message>
      <source>Minimum pressure (m)</source>
      <translation>Pression minimale (m)</translation>
    </message>
    <message>
      <source>Fire flow (L/s)</source>
      <translation>Débit d’incendie (L/s)</translation>
    </message>
    <message>
      <source>Pressure left during a fire (m)</source>
      <translation>Pression résiduelle en incendie (m)</translation>
    </message>
    <message>
      <source>every node with demand</source>
      <translation>tous les nœuds avec demande</translation>
    </message>
    <message>
      <source>Fires are drawn</source>
      <translation>Incendies simulés</translation>
    </message>
    <message>
      <source>at the peak, {time} into the run ({clock} by the clock)</source>
      <translation>à la pointe, après {time} de simulation (soit à {clock})</translation>
    </message>
    <message>
      <source>Controls in a fire</source>
      <translation>Commandes en cas d’incendie</translation>
    </message>
    <message>
      <source>those that watch a pressure or a flow act</source>
      <translation>celles qui sont asservies à une pression ou à un débit agissent</translation>
    </message>
    <message>
      <source>Solver</source>
      <translation>Solveur</translation>
    </message>
    <message>
      <source>Fails</source>
      <translation>Non conforme</translation>
    </message>
    <message>
      <source>Fire flow against the need</source>
      <translation>Débit d’incendie par rapport au besoin</translation>
    </message>
    <message>
      <source>Available flow (% of the need)</source>
      <translation>Débit disponible (% du besoin)</translation>
    </message>
    <message>
      <source>Maximum allowed</source>
      <translation>Maximum admis</translation>
    </message>
    <message>
      <source>Minimum allowed</source>
      <translation>Minimum admis</translation>
    </message>
    <message>
      <source>Customers' pressure through the day</source>
      <translation>Pression des abonnés au fil de la journée</translation>
    </message>
    <message>
      <source>Hour of the day</source>
      <translation>Heure du jour</translation>
    </message>
    <message>
      <source>Pressure (m)</source>
      <translation>Pression (m)</translation>
    </message>
    <message>
      <source>Each failure is put down to one pipe, pump or valve among those that lose most on the way to it. Where its share of the loss is small, the pipes in line with it need work too.</source>
      <translation>Chaque insuffisance est imputée à une conduite, une pompe ou une vanne, parmi celles qui perdent le plus de charge sur le trajet. Si sa part de la perte est faible, les conduites en série avec elle demandent aussi des travaux.</translation>
    </message>
    <message>
      <source>Failures by the pipe that causes them</source>
      <translation>Insuffisances par conduite en cause</translation>
    </message>
    <message>
      <source>Weakest hydrants</source>
      <translation>Poteaux les plus faibles</translation>
    </message>
    <message>
      <source>Your own layer or table of pipes.</source>
      <translation>Votre propre couche ou table de conduites.</translation>
    </message>
    <message>
      <source>Burst log</source>
      <translation>Historique des casses</translation>
    </message>
    <message>
      <source>How the data were read</source>
      <translation>Lecture des données</translation>
    </message>
    <message>
      <source>Mains as read</source>
      <translation>Conduites telles que lues</translation>
    </message>
    <message>
      <source>Check data</source>
      <translation>Vérifier les données</translation>
    </message>
    <message>
      <source>Shows how every tool reads your layers, and what they are fit for. Run it first.</source>
      <translation>Montre comment tous les outils lisent vos couches, et à quoi elles peuvent servir. Lancez-le en premier.</translation>
    </message>
    <message>
      <source>Its table lists which field is taken for what, what each value is taken to mean, and the fields that are passed over. Gaps, stray valves and parts with no source are mapped as problems.</source>
      <translation>Sa table indique le rôle donné à chaque champ, le sens donné à chaque valeur et les champs ignorés. Les discontinuités, les vannes mal placées et les parties sans source sont cartographiées comme problèmes.</translation>
    </message>
    <message>
      <source>Correct a meaning in the results panel, or in the table's column “means” and give that table as your own words. Every tool then obeys it.</source>
      <translation>Corrigez un sens dans le panneau des résultats, ou dans la colonne « means » de la table, à fournir ensuite comme table de votre vocabulaire. Tous les outils s’y conforment alors.</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Fermée</translation>
    </message>
    <message>
      <source>Main with no diameter</source>
      <translation>Conduite sans diamètre</translation>
    </message>
    <message>
      <source>Main with no material or year</source>
      <translation>Conduite sans matériau ou sans année</translation>
    </message>
    <message>
      <source>Main, fully known</source>
      <translation>Conduite entièrement renseignée</translation>
    </message>
    <message>
      <source>Connection, hydrant leg or drain</source>
      <translation>Branchement, raccordement de poteau ou vidange</translation>
    </message>
    <message>
      <source>Not in service</source>
      <translation>Hors service</translation>
    </message>
    <message>
      <source>Long-term need</source>
      <translation>Besoin à long terme</translation>
    </message>
    <message>
      <source>fit</source>
      <translation>adaptées</translation>
    </message>
    <message>
      <source>These data are fit for: {tools}.</source>
      <translation>Ces données conviennent pour : {tools}.</translation>
    </message>
    <message>
      <source>in doubt</source>
      <translation>douteuses</translation>
    </message>
    <message>
      <source>These tools would run, but their results are in doubt: {tools}.</source>
      <translation>Ces outils fonctionneraient, mais leurs résultats seraient douteux : {tools}.</translation>
    </message>
    <message>
      <source>cannot run</source>
      <translation>insuffisantes</translation>
    </message>
    <message>
      <source>These tools cannot run yet: {tools}.</source>
      <translation>Ces outils ne peuvent pas encore fonctionner : {tools}.</translation>
    </message>
    <message>
      <source>Near no main in service</source>
      <translation>Loin de toute conduite en service</translation>
    </message>
    <message>
      <source>It does not shut the main</source>
      <translation>Elle ne sectionne pas la conduite</translation>
    </message>
    <message>
      <source>In the same place as another</source>
      <translation>Au même endroit qu’une autre</translation>
    </message>
    <message>
      <source>Correction {rank}</source>
      <translation>Correction {rank}</translation>
    </message>
    <message>
      <source>Nothing in the layers that were given needs correcting.</source>
      <translation>Il n’y a rien à corriger dans les couches fournies.</translation>
    </message>
    <message>
      <source>Mains in service</source>
      <translation>Conduites en service</translation>
    </message>
    <message>
      <source>Pipes left out</source>
      <translation>Conduites écartées</translation>
    </message>
    <message>
      <source>Values that are not understood</source>
      <translation>Valeurs non reconnues</translation>
    </message>
    <message>
      <source>Fields that are not read</source>
      <translation>Champs non lus</translation>
    </message>
    <message>
      <source>Known</source>
      <translation>Renseigné</translation>
    </message>
    <message>
      <source>What is known of the mains in service</source>
      <translation>Connaissance des conduites en service</translation>
    </message>
    <message>
      <source>Share of the length (%)</source>
      <translation>Part du linéaire (%)</translation>
    </message>
    <message>
      <source>What the data are fit for</source>
      <translation>Usages possibles des données</translation>
    </message>
    <message>
      <source>Tool</source>
      <translation>Outil</translation>
    </message>
    <message>
      <source>Values to correct</source>
      <translation>Valeurs à corriger</translation>
    </message>
    <message>
      <source>Choose their meanings in the results panel, under “Readings”. Correct a size or a date in the layer.</source>
      <translation>Choisissez leur sens dans le panneau des résultats, sous « Lecture ». Corrigez un diamètre ou une date dans la couche.</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problème</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Cure</source>
      <translation>Remède</translation>
    </message>
    <message>
      <source>Values that are understood</source>
      <translation>Valeurs reconnues</translation>
    </message>
    <message>
      <source>The table “How the data were read” has every value.</source>
      <translation>La table « Lecture des données » contient toutes les valeurs.</translation>
    </message>
    <message>
      <source>Which field is taken for what</source>
      <translation>Rôle donné à chaque champ</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Part</translation>
    </message>
    <message>
      <source>What is left out</source>
      <translation>Ce qui est écarté</translation>
    </message>
    <message>
      <source>Farthest that a burst may lie from its pipe (m)</source>
      <translation>Distance maximale d’une casse à sa conduite (m)</translation>
    </message>
    <message>
      <source>Greatest distance from a valve to its main (m)</source>
      <translation>Distance maximale d’une vanne à sa conduite (m)</translation>
    </message>
    <message>
      <source>Your own layer, or a burst forecast.</source>
      <translation>Votre propre couche, ou une prévision des casses.</translation>
    </message>
    <message>
      <source>With it, those who fall under the minimum pressure are counted too.</source>
      <translation>Avec lui, les abonnés qui passent sous la pression minimale sont aussi comptés.</translation>
    </message>
    <message>
      <source>Hours without water in one repair</source>
      <translation>Heures sans eau par réparation</translation>
    </message>
    <message>
      <source>Cost of an outage, per customer and hour</source>
      <translation>Coût d’une coupure, par abonné et par heure</translation>
    </message>
    <message>
      <source>Blank: outages are not priced, and a renewal plan does not count them.</source>
      <translation>Vide : les coupures ne sont pas chiffrées, et un plan de renouvellement ne les compte pas.</translation>
    </message>
    <message>
      <source>Customers that a critical site counts as in the cost</source>
      <translation>Équivalent en abonnés d’un site sensible, pour le coût</translation>
    </message>
    <message>
      <source>Shut-off segments</source>
      <translation>Biefs de coupure</translation>
    </message>
    <message>
      <source>Ranked valves</source>
      <translation>Vannes classées</translation>
    </message>
    <message>
      <source>Finds who loses water while each pipe is repaired, which valves to shut, and what the outage costs.</source>
      <translation>Détermine qui est privé d’eau pendant la réparation de chaque conduite, quelles vannes fermer, et ce que coûte la coupure.</translation>
    </message>
    <message>
      <source>Valves cut the mains into segments. Shutting one cuts off its customers, and all who then reach no source. Valves are ranked by the customers added if they fail to shut.</source>
      <translation>Les vannes découpent le réseau en biefs. Isoler un bief prive d’eau ses abonnés, et tous ceux qui n’atteignent alors plus de source. Les vannes sont classées selon les abonnés coupés en plus si elles ne ferment pas.</translation>
    </message>
    <message>
      <source>Run it on a burst forecast to get the customer-hours lost a year, and give its result to the renewal plan. Stray valves and unjoined pipes are mapped as problems, and stop nothing.</source>
      <translation>Lancez-le sur une prévision des casses pour obtenir les abonnés-heures perdus par an, et fournissez son résultat au plan de renouvellement. Les vannes hors conduite et les conduites non raccordées sont cartographiées comme problèmes, sans rien bloquer.</translation>
    </message>
    <message>
      <source>Up to {count} customers cut off</source>
      <translation>Jusqu’à {count} abonnés coupés</translation>
    </message>
    <message>
      <source>Over {count} customers cut off</source>
      <translation>Plus de {count} abonnés coupés</translation>
    </message>
    <message>
      <source>No source, or not in service</source>
      <translation>Sans source, ou hors service</translation>
    </message>
    <message>
      <source>A critical site is cut off</source>
      <translation>Un site sensible est coupé</translation>
    </message>
    <message>
      <source>Segments, each in one colour</source>
      <translation>Biefs, une couleur chacun</translation>
    </message>
    <message>
      <source>No source</source>
      <translation>Sans source</translation>
    </message>
    <message>
      <source>Exercise first: ranks 1 to {rank}</source>
      <translation>À manœuvrer d’abord : rangs 1 à {rank}</translation>
    </message>
    <message>
      <source>Cannot be shut</source>
      <translation>Non manœuvrable</translation>
    </message>
    <message>
      <source>Other open valves</source>
      <translation>Autres vannes ouvertes</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Non utilisée</translation>
    </message>
    <message>
      <source>On average a burst leaves {mean} customers without water. The worst, in segment {segment}, cuts off {most} of {all}.</source>
      <translation>En moyenne, une casse prive d’eau {mean} abonnés. La pire, dans le bief {segment}, en coupe {most} sur {all}.</translation>
    </message>
    <message>
      <source>That segment is the only way to a source for most customers. Is a source missing?</source>
      <translation>Pour la plupart des abonnés, ce bief est le seul chemin vers une source. Manque-t-il une source ?</translation>
    </message>
    <message>
      <source>No burst cuts off a customer.</source>
      <translation>Aucune casse ne prive d’eau un abonné.</translation>
    </message>
    <message>
      <source>The customers are estimated, so take these numbers as a ranking only.</source>
      <translation>Les abonnés sont estimés : ne voyez dans ces nombres qu’un classement.</translation>
    </message>
    <message>
      <source>No source is known, so customers downstream of a shut segment are not counted.</source>
      <translation>Aucune source n’est connue : les abonnés en aval d’un bief isolé ne sont pas comptés.</translation>
    </message>
    <message>
      <source>Bursts take {hours} customer-hours a year, which cost {cost}.</source>
      <translation>Les casses font perdre {hours} abonnés-heures par an, qui coûtent {cost}.</translation>
    </message>
    <message>
      <source>Bursts take {hours} customer-hours a year.</source>
      <translation>Les casses font perdre {hours} abonnés-heures par an.</translation>
    </message>
    <message>
      <source>Segments whose shutting leaves others short of pressure: {count}. The worst affects {most} customers. They are not in the cost or the customer-hours.</source>
      <translation>Biefs dont l’isolement laisse d’autres abonnés en manque de pression : {count}. Le pire en touche {most}. Ils ne comptent ni dans le coût ni dans les abonnés-heures.</translation>
    </message>
    <message>
      <source>No shut-off takes anyone else under the minimum pressure.</source>
      <translation>Aucune coupure ne fait passer d’autres abonnés sous la pression minimale.</translation>
    </message>
    <message>
      <source>The model could not be used, so pressures are not checked: see the warnings.</source>
      <translation>Le modèle n’a pas pu être utilisé, et les pressions ne sont pas vérifiées : voir les avertissements.</translation>
    </message>
    <message>
      <source>Exercise valve {valve} first: if it fails to shut, {count} more customers lose water.</source>
      <translation>Manœuvrez d’abord la vanne {valve} : si elle ne ferme pas, {count} abonnés de plus sont privés d’eau.</translation>
    </message>
    <message>
      <source>Outages are not priced. Give their cost (OUTAGE_COST) for a renewal plan to count them.</source>
      <translation>Les coupures ne sont pas chiffrées. Indiquez leur coût (OUTAGE_COST) pour qu’un plan de renouvellement les compte.</translation>
    </message>
    <message>
      <source>There are no valves, so every burst shuts all that is joined to its pipe.</source>
      <translation>Il n’y a pas de vannes : chaque casse coupe tout ce qui est raccordé à sa conduite.</translation>
    </message>
    <message>
      <source>{share} of the customers are near no main and are not counted.</source>
      <translation>{share} des abonnés sont loin de toute conduite et ne sont pas comptés.</translation>
    </message>
    <message>
      <source>{share} of the valves are on no main and are not used: see the problems.</source>
      <translation>{share} des vannes sont hors conduite et ne sont pas utilisées : voir les problèmes.</translation>
    </message>
    <message>
      <source>{share} of the length reaches no source and has no results: see the problems.</source>
      <translation>Aucune source n’alimente {share} du linéaire, qui reste sans résultats : voir les problèmes.</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Biefs</translation>
    </message>
    <message>
      <source>Customers cut off by a burst, on average</source>
      <translation>Abonnés coupés par casse, en moyenne</translation>
    </message>
    <message>
      <source>Valves to shut, on average</source>
      <translation>Vannes à fermer, en moyenne</translation>
    </message>
    <message>
      <source>Cost of an outage, on average</source>
      <translation>Coût moyen d’une coupure</translation>
    </message>
    <message>
      <source>Segments that cut off a critical site</source>
      <translation>Biefs qui coupent un site sensible</translation>
    </message>
    <message>
      <source>Pipes that take the most customer-hours</source>
      <translation>Conduites qui coûtent le plus d’abonnés-heures</translation>
    </message>
    <message>
      <source>Pipes that cut off the most</source>
      <translation>Conduites qui coupent le plus d’abonnés</translation>
    </message>
    <message>
      <source>A pipe that lies in several segments has their mean by length.</source>
      <translation>Une conduite située dans plusieurs biefs prend leur moyenne, pondérée par la longueur.</translation>
    </message>
    <message>
      <source>The largest outages</source>
      <translation>Les plus grandes coupures</translation>
    </message>
    <message>
      <source>Where most of those cut off are not on the segment itself, only a second supply helps.</source>
      <translation>Quand la plupart des abonnés coupés sont hors du bief, seule une seconde alimentation y remédie.</translation>
    </message>
    <message>
      <source>The largest segments, where one more valve would help most</source>
      <translation>Les plus grands biefs, où une vanne de plus serait la plus utile</translation>
    </message>
    <message>
      <source>By their own customers times their bursts, or times their length where bursts are not known.</source>
      <translation>Selon leurs propres abonnés multipliés par leurs casses, ou par leur longueur si les casses sont inconnues.</translation>
    </message>
    <message>
      <source>Shut-offs that leave the most short of pressure</source>
      <translation>Coupures qui laissent le plus d’abonnés en manque de pression</translation>
    </message>
    <message>
      <source>Valves to exercise first</source>
      <translation>Vannes à manœuvrer d’abord</translation>
    </message>
    <message>
      <source>The most customer-hours</source>
      <translation>Le plus d’abonnés-heures</translation>
    </message>
    <message>
      <source>Other segments</source>
      <translation>Autres biefs</translation>
    </message>
    <message>
      <source>Each point is a segment. Those to the upper right burst often and cut off many.</source>
      <translation>Chaque point est un bief. Ceux d’en haut à droite cassent souvent et coupent beaucoup d’abonnés.</translation>
    </message>
    <message>
      <source>Of the other segments, one in {count} is shown.</source>
      <translation>Parmi les autres biefs, un sur {count} est affiché.</translation>
    </message>
    <message>
      <source>Likelihood against consequence</source>
      <translation>Probabilité et conséquences</translation>
    </message>
    <message>
      <source>How much of the network cuts off how many</source>
      <translation>Abonnés coupés selon le linéaire</translation>
    </message>
    <message>
      <source>Length of main, the worst first (km)</source>
      <translation>Linéaire, les pires d’abord (km)</translation>
    </message>
    <message>
      <source>from the layer, each on its nearest main</source>
      <translation>d’après la couche, chacun sur la conduite la plus proche</translation>
    </message>
    <message>
      <source>estimated from the model's demands</source>
      <translation>estimés d’après les demandes du modèle</translation>
    </message>
    <message>
      <source>estimated from the length of main</source>
      <translation>estimés d’après le linéaire</translation>
    </message>
    <message>
      <source>from the layer</source>
      <translation>d’après la couche</translation>
    </message>
    <message>
      <source>the model's reservoirs and tanks</source>
      <translation>les bâches et réservoirs du modèle</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>inconnues</translation>
    </message>
    <message>
      <source>open: {open}; closed: {closed}; cannot be shut: {stuck}; not used: {unused}</source>
      <translation>ouvertes : {open} ; fermées : {closed} ; non manœuvrables : {stuck} ; non utilisées : {unused}</translation>
    </message>
    <message>
      <source>{file}, matched by id</source>
      <translation>{file}, apparié par identifiant</translation>
    </message>
    <message>
      <source>{file}, matched by position</source>
      <translation>{file}, apparié par position</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modèle</translation>
    </message>
    <message>
      <source>Time of the peak</source>
      <translation>Heure de pointe</translation>
    </message>
    <message>
      <source>Shut-offs solved by EPANET; the others cannot matter</source>
      <translation>Coupures simulées par EPANET ; les autres sont sans effet</translation>
    </message>
    <message>
      <source>Finds the pipes of an EPANET model that lose more head than is economic.</source>
      <translation>Repère les conduites d’un modèle EPANET dont la perte de charge dépasse l’optimum économique.</translation>
    </message>
    <message>
      <source>J is the head that a pipe loses to friction, in metres per kilometre. Wider pipes cost more to lay and less to pump through; J0 is the gradient at which the two costs together are least (Cabrera et al., 2018).</source>
      <translation>J, le gradient hydraulique, est la charge qu’une conduite perd par frottement, en mètres par kilomètre. Une conduite plus grosse coûte plus à poser et moins en pompage ; J0 est le gradient qui minimise la somme des deux coûts (Cabrera et al., 2018).</translation>
    </message>
    <message>
      <source>A pipe with J above J0 is a candidate for renewal, and is drawn in red. Set your own energy price and pipe catalogue, in one currency: the defaults are Spanish prices of 2018, in euros.</source>
      <translation>Une conduite dont J dépasse J0 est candidate au renouvellement, et tracée en rouge. Indiquez votre prix de l’énergie et votre catalogue, dans une même monnaie : les valeurs par défaut sont des prix espagnols de 2018, en euros.</translation>
    </message>
    <message>
      <source>Each candidate has a cause. It is rough if a new pipe of the same size would be within J0, and narrow if only a wider one would.</source>
      <translation>Chaque candidate a une cause. Elle est rugueuse quand une conduite neuve de même diamètre respecterait J0, et étroite quand seule une plus grosse y parviendrait.</translation>
    </message>
    <message>
      <source>Pipes by economic friction</source>
      <translation>Conduites selon le frottement économique</translation>
    </message>
    <message>
      <source>Periods</source>
      <translation>Périodes</translation>
    </message>
    <message>
      <source>Candidate pipes</source>
      <translation>Conduites candidates</translation>
    </message>
    <message>
      <source>Transport intensity at J0 (MJ per tonne and km)</source>
      <translation>Intensité de transport à J0 (MJ par tonne et par km)</translation>
    </message>
    <message>
      <source>Rough: clean and line it, or relay it at the same size.</source>
      <translation>Rugueuse : nettoyez-la et chemisez-la, ou remplacez-la au même diamètre.</translation>
    </message>
    <message>
      <source>Narrow: lay a wider pipe, or a second one beside it.</source>
      <translation>Étroite : posez une conduite plus grosse, ou une seconde en parallèle.</translation>
    </message>
    <message>
      <source>Ample: J under half of J0</source>
      <translation>Large : J sous la moitié de J0</translation>
    </message>
    <message>
      <source>Economic: J up to J0</source>
      <translation>Économique : J jusqu’à J0</translation>
    </message>
    <message>
      <source>Candidate: J up to {high} × J0</source>
      <translation>Candidate : J jusqu’à {high} × J0</translation>
    </message>
    <message>
      <source>Candidate: J {low} to {high} × J0</source>
      <translation>Candidate : J de {low} à {high} × J0</translation>
    </message>
    <message>
      <source>Candidate: J over {low} × J0</source>
      <translation>Candidate : J au-delà de {low} × J0</translation>
    </message>
    <message>
      <source>Cause and cure</source>
      <translation>Cause et remède</translation>
    </message>
    <message>
      <source>Actual gradient J</source>
      <translation>Gradient réel J</translation>
    </message>
    <message>
      <source>Economic gradient J0</source>
      <translation>Gradient économique J0</translation>
    </message>
    <message>
      <source>Friction cost a year</source>
      <translation>Coût annuel du frottement</translation>
    </message>
    <message>
      <source>Candidate length</source>
      <translation>Linéaire candidat</translation>
    </message>
    <message>
      <source>Roughness of a new pipe</source>
      <translation>Rugosité d’une conduite neuve</translation>
    </message>
    <message>
      <source>Transport intensity at J0</source>
      <translation>Intensité de transport à J0</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Groupes</translation>
    </message>
    <message>
      <source>Economic friction</source>
      <translation>Frottement économique</translation>
    </message>
    <message>
      <source>{j} ft of head per 1,000 ft of pipe</source>
      <translation>{j} ft de charge par 1 000 ft de conduite</translation>
    </message>
    <message>
      <source>{j} m of head per km of pipe</source>
      <translation>{j} m de charge par km de conduite</translation>
    </message>
    <message>
      <source>Friction takes {kwh} kWh and costs {cost} a year.</source>
      <translation>Le frottement dissipe {kwh} kWh et coûte {cost} par an.</translation>
    </message>
    <message>
      <source>The network loses J = {j}. There is no economic gradient J0.</source>
      <translation>Le gradient hydraulique du réseau est J = {j}. Il n’y a pas de gradient économique J0.</translation>
    </message>
    <message>
      <source>The network loses J = {j}, above the economic J0 = {j0}: on the whole, its pipes are wide enough but rough.</source>
      <translation>Le réseau perd J = {j}, plus que le gradient économique J0 = {j0} : dans l’ensemble, ses conduites sont assez grosses, mais rugueuses.</translation>
    </message>
    <message>
      <source>The network loses J = {j}, above the economic J0 = {j0}: on the whole, its pipes are too narrow for their flows.</source>
      <translation>Le gradient hydraulique du réseau est J = {j}, au-dessus du gradient économique J0 = {j0} : dans l’ensemble, ses conduites sont trop petites pour leurs débits.</translation>
    </message>
    <message>
      <source>The network loses J = {j}, within the economic J0 = {j0}: on the whole, its pipes are wide enough.</source>
      <translation>Le gradient hydraulique du réseau est J = {j}, sans dépasser le gradient économique J0 = {j0} : dans l’ensemble, ses diamètres suffisent.</translation>
    </message>
    <message>
      <source>No pipe loses more than J0, so none is a candidate for renewal.</source>
      <translation>Aucune conduite ne perd plus que J0 : aucune n’est candidate au renouvellement.</translation>
    </message>
    <message>
      <source>Look first at these pipes ({count} of {all} candidates): {ids}. Their friction costs {cost} a year, {share} of that of all the candidates.</source>
      <translation>Examinez d’abord ces conduites ({count} candidates sur {all}) : {ids}. Leur frottement coûte {cost} par an, soit {share} de celui de toutes les candidates.</translation>
    </message>
    <message>
      <source>Candidates that are too narrow even if new: {count}, {length}, costing {cost} a year. The cure is a pipe of the economic diameter, or a second pipe beside the first.</source>
      <translation>Candidates trop étroites même à l’état neuf : {count}, soit {length}, qui coûtent {cost} par an. Le remède est une conduite au diamètre économique, ou une seconde conduite en parallèle.</translation>
    </message>
    <message>
      <source>Candidates that are wide enough but rough: {count}, {length}, costing {cost} a year. The cure is to clean and line them, or to relay them at the same size.</source>
      <translation>Candidates assez grosses, mais rugueuses : {count}, soit {length}, qui coûtent {cost} par an. Le remède est de les nettoyer et de les chemiser, ou de les remplacer au même diamètre.</translation>
    </message>
    <message>
      <source>Candidates for renewal, with J above J0: {count} of {all} pipes, {length}, with {share} of the friction cost. “Renewal plan” tells whether replacing them pays.</source>
      <translation>Candidates au renouvellement, dont J dépasse J0 : {count} conduites sur {all}, soit {length} et {share} du coût du frottement. « Plan de renouvellement » indique si leur remplacement est rentable.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Friction energy</source>
      <translation>Énergie de frottement</translation>
    </message>
    <message>
      <source>Minimum, at J0</source>
      <translation>Minimum, à J0</translation>
    </message>
    <message>
      <source>At today's J</source>
      <translation>Au J actuel</translation>
    </message>
    <message>
      <source>What the network would cost if every pipe were sized for one gradient.</source>
      <translation>Ce que coûterait le réseau si toutes les conduites étaient dimensionnées pour un même gradient.</translation>
    </message>
    <message>
      <source>Cost against gradient</source>
      <translation>Coût selon le gradient</translation>
    </message>
    <message>
      <source>Gradient (m/km)</source>
      <translation>Gradient (m/km)</translation>
    </message>
    <message>
      <source>Cost (money a year)</source>
      <translation>Coût (monnaie par an)</translation>
    </message>
    <message>
      <source>J0 of the hour</source>
      <translation>J0 de l’heure</translation>
    </message>
    <message>
      <source>Actual J</source>
      <translation>J réel</translation>
    </message>
    <message>
      <source>J0 of the year</source>
      <translation>J0 de l’année</translation>
    </message>
    <message>
      <source>J0 by hour</source>
      <translation>J0 heure par heure</translation>
    </message>
    <message>
      <source>rough: line or relay</source>
      <translation>rugueuse : chemiser ou remplacer</translation>
    </message>
    <message>
      <source>narrow: widen</source>
      <translation>étroite : agrandir</translation>
    </message>
    <message>
      <source>Candidates first, by the cost of their friction.</source>
      <translation>Les candidates d’abord, selon le coût de leur frottement.</translation>
    </message>
    <message>
      <source>Worst pipes</source>
      <translation>Les pires conduites</translation>
    </message>
    <message>
      <source>Nodes by surplus pressure energy</source>
      <translation>Nœuds selon l’énergie de pression excédentaire</translation>
    </message>
    <message>
      <source>Energy balance</source>
      <translation>Bilan énergétique</translation>
    </message>
    <message>
      <source>Energy lost in pipes</source>
      <translation>Énergie perdue dans les conduites</translation>
    </message>
    <message>
      <source>Energy input (kWh a year)</source>
      <translation>Apport d’énergie (kWh par an)</translation>
    </message>
    <message>
      <source>Natural share C1</source>
      <translation>Part naturelle C1</translation>
    </message>
    <message>
      <source>Friction share I3</source>
      <translation>Part du frottement I3</translation>
    </message>
    <message>
      <source>Closure error (fraction of the input)</source>
      <translation>Écart de bouclage (fraction de l’apport)</translation>
    </message>
    <message>
      <source>Energy input (kWh per m³ delivered)</source>
      <translation>Apport d’énergie (kWh par m³ livré)</translation>
    </message>
    <message>
      <source>Energy audit</source>
      <translation>Audit énergétique</translation>
    </message>
    <message>
      <source>Shows where the energy of an EPANET model comes from and where it goes.</source>
      <translation>Montre d’où vient l’énergie d’un modèle EPANET et où elle va.</translation>
    </message>
    <message>
      <source>Gravity and pumps put energy in. Users need part of it; the rest goes to surplus pressure, leaks, pipe friction and valves (Cabrera et al., 2018). C1 is the share that gravity supplies, and I3 the share that friction takes.</source>
      <translation>La gravité et les pompes apportent l’énergie. Les usagers en ont besoin d’une partie ; le reste part en pression excédentaire, en fuites, en frottement et dans les vannes (Cabrera et al., 2018). C1 est la part fournie par la gravité, et I3 la part dissipée par frottement.</translation>
    </message>
    <message>
      <source>The map shows where surplus pressure carries the most energy, which is where lower pressure would save most. Orange triangles are nodes that fall below the minimum pressure.</source>
      <translation>La carte montre où la pression excédentaire porte le plus d’énergie, donc où une baisse de pression économiserait le plus. Les triangles orange sont les nœuds qui passent sous la pression minimale.</translation>
    </message>
    <message>
      <source>Surplus over {low} kWh a year</source>
      <translation>Excédent de plus de {low} kWh par an</translation>
    </message>
    <message>
      <source>Surplus {low} to {high} kWh a year</source>
      <translation>Excédent de {low} à {high} kWh par an</translation>
    </message>
    <message>
      <source>Below the minimum pressure at times</source>
      <translation>Parfois sous la pression minimale</translation>
    </message>
    <message>
      <source>Reservoir or tank</source>
      <translation>Bâche ou réservoir</translation>
    </message>
    <message>
      <source>Energy input a year</source>
      <translation>Apport annuel d’énergie</translation>
    </message>
    <message>
      <source>Input per {volume} delivered</source>
      <translation>Apport par {volume} livré</translation>
    </message>
    <message>
      <source>Pumping cost a year</source>
      <translation>Coût annuel du pompage</translation>
    </message>
    <message>
      <source>{elevation}, at node {id}</source>
      <translation>{elevation}, au nœud {id}</translation>
    </message>
    <message>
      <source>Share of demands that is leakage</source>
      <translation>Part de fuites dans les demandes</translation>
    </message>
    <message>
      <source>Share of all water that leaks</source>
      <translation>Part de toute l’eau perdue en fuites</translation>
    </message>
    <message>
      <source>Heads are measured from</source>
      <translation>Origine des charges</translation>
    </message>
    <message>
      <source>Closure error</source>
      <translation>Écart de bouclage</translation>
    </message>
    <message>
      <source>{solver}, accuracy {value}</source>
      <translation>{solver}, précision {value}</translation>
    </message>
    <message>
      <source>Nodes with the most surplus pressure energy</source>
      <translation>Nœuds à plus forte énergie de pression excédentaire</translation>
    </message>
    <message>
      <source>Nodes below the minimum pressure</source>
      <translation>Nœuds sous la pression minimale</translation>
    </message>
    <message>
      <source>The water receives {kwh} kWh a year: {natural} from gravity and {pumped} from pumps.</source>
      <translation>L’eau reçoit {kwh} kWh par an : {natural} de la gravité et {pumped} des pompes.</translation>
    </message>
    <message>
      <source>Users need {minimum} of that. Surplus pressure takes {surplus}, leaks {leaks}, pipe friction {friction}, and valves and minor losses {valves}.</source>
      <translation>Le besoin des usagers en représente {minimum}. La pression excédentaire en prend {surplus}, les fuites {leaks}, le frottement en conduite {friction}, et les vannes et pertes singulières {valves}.</translation>
    </message>
    <message>
      <source>Users do not get all that they need: they lack {share} of the input.</source>
      <translation>Les usagers ne reçoivent pas tout le nécessaire : il leur manque {share} de l’apport.</translation>
    </message>
    <message>
      <source>With their own losses, the pumps buy {kwh} kWh a year, for {cost}.</source>
      <translation>Avec leurs propres pertes, les pompes consomment {kwh} kWh par an, pour {cost}.</translation>
    </message>
    <message>
      <source>On the chosen energy basis, pipe friction costs {cost} a year.</source>
      <translation>Sur la base énergétique choisie, le frottement en conduite coûte {cost} par an.</translation>
    </message>
    <message>
      <source>Pumps supply no more energy than friction takes, so less friction does not all reach the bill.</source>
      <translation>Les pompes ne fournissent pas plus d’énergie que le frottement n’en dissipe : une baisse du frottement ne se retrouve pas en entier sur la facture.</translation>
    </message>
    <message>
      <source>Only {share} of that friction is in water that is pumped.</source>
      <translation>L’eau pompée ne subit que {share} de ce frottement.</translation>
    </message>
    <message>
      <source>Nodes with demand that are at times below the minimum pressure: {count}. They lack {kwh} kWh a year.</source>
      <translation>Nœuds avec demande parfois sous la pression minimale : {count}. Il leur manque {kwh} kWh par an.</translation>
    </message>
    <message>
      <source>Drawn from tanks</source>
      <translation>Tirée des réservoirs</translation>
    </message>
    <message>
      <source>Energy of the water, without the pumps' own losses. Shares are of the natural and pumped input.</source>
      <translation>Énergie de l’eau, hors pertes propres aux pompes. Les parts se rapportent à l’apport naturel et pompé.</translation>
    </message>
    <message>
      <source>Where the energy comes from and where it goes</source>
      <translation>D’où vient l’énergie et où elle va</translation>
    </message>
    <message>
      <source>kWh a year</source>
      <translation>kWh par an</translation>
    </message>
    <message>
      <source>Total in</source>
      <translation>Total des entrées</translation>
    </message>
    <message>
      <source>Total out</source>
      <translation>Total des sorties</translation>
    </message>
    <message>
      <source>Share of the input</source>
      <translation>Part de l’apport</translation>
    </message>
    <message>
      <source>Excess pressure is the surplus that every user has, which a lower source head would remove. Topographic is the rest of the surplus.</source>
      <translation>L’excès de pression est l’excédent commun à tous les usagers, qu’une charge plus basse à la source supprimerait. Le poste topographique est le reste de l’excédent.</translation>
    </message>
    <message>
      <source>Pipe layer with flows</source>
      <translation>Couche de conduites avec débits</translation>
    </message>
    <message>
      <source>One value for each pipe, or a series such as [12.5, 11.9, 14.2]. The sign does not matter.</source>
      <translation>Une valeur par conduite, ou une série comme [12.5, 11.9, 14.2]. Le signe est indifférent.</translation>
    </message>
    <message>
      <source>Choose this or the roughness. It needs as many values for each pipe as the flow has.</source>
      <translation>Choisissez ce champ ou la rugosité. Il lui faut, par conduite, autant de valeurs qu’au débit.</translation>
    </message>
    <message>
      <source>Hours between the values of a series</source>
      <translation>Heures entre les valeurs d’une série</translation>
    </message>
    <message>
      <source>Hour of the day at which a series starts</source>
      <translation>Heure du jour où commence une série</translation>
    </message>
    <message>
      <source>Economic friction from flows</source>
      <translation>Frottement économique à partir de débits</translation>
    </message>
    <message>
      <source>Finds the pipes that lose more head than is economic, in a layer that already has their flows.</source>
      <translation>Repère les conduites dont la perte de charge dépasse l’optimum économique, dans une couche qui contient déjà leurs débits.</translation>
    </message>
    <message>
      <source>The flows may come from any modelling tool, as one value or a series for each pipe. No solver is needed. Each pipe also needs a diameter, and a unit head loss, a roughness or a material.</source>
      <translation>Les débits peuvent venir de tout logiciel de modélisation, en une valeur ou une série par conduite. Aucun solveur n’est nécessaire. Il faut aussi à chaque conduite un diamètre, et une perte de charge unitaire, une rugosité ou un matériau.</translation>
    </message>
    <message>
      <source>Fields left blank are looked for by their usual names and by those of Gusnet, QGISRed and WNTR; the log says which were used. Units are never guessed, so check them.</source>
      <translation>Les champs laissés vides sont cherchés par leurs noms usuels et par ceux de Gusnet, QGISRed et WNTR ; le journal indique ceux retenus. Les unités ne sont jamais devinées : vérifiez-les.</translation>
    </message>
    <message>
      <source>A single flow is taken to run all year. If it is the peak hour's, the cost is overstated: give a day's series, or lower the hours a year.</source>
      <translation>Un débit unique est supposé durer toute l’année. Si c’est celui de l’heure de pointe, le coût est surestimé : fournissez la série d’une journée, ou réduisez les heures par an.</translation>
    </message>
    <message>
      <source>Result layers</source>
      <translation>Couches de résultats</translation>
    </message>
    <message>
      <source>The first result leads the report. Tick streets, parcels or a base map too, to draw them as background.</source>
      <translation>Le premier résultat ouvre le rapport. Cochez aussi des rues, des parcelles ou un fond de carte pour les dessiner en arrière-plan.</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titre</translation>
    </message>
    <message>
      <source>Page size</source>
      <translation>Format de page</translation>
    </message>
    <message>
      <source>A4</source>
      <translation>A4</translation>
    </message>
    <message>
      <source>A3</source>
      <translation>A3</translation>
    </message>
    <message>
      <source>US Letter</source>
      <translation>Lettre US</translation>
    </message>
    <message>
      <source>US Tabloid</source>
      <translation>Tabloïd US</translation>
    </message>
    <message>
      <source>Renewal plan: name of the street field</source>
      <translation>Plan de renouvellement : nom du champ de la rue</translation>
    </message>
    <message>
      <source>With it, the report ends with a sheet for each street that has pipes to renew.</source>
      <translation>Avec lui, le rapport se termine par une fiche pour chaque rue qui a des conduites à renouveler.</translation>
    </message>
    <message>
      <source>Most sheets of jobs, streets or single pipes</source>
      <translation>Nombre maximal de fiches de chantier, de rue ou de conduite</translation>
    </message>
    <message>
      <source>Blank: a sheet for each job of a programme, and none for single pipes. Type a number to give a renewal plan a sheet for each pipe, or 0 for no sheets at all.</source>
      <translation>Vide : une fiche par chantier d’un programme, et aucune par conduite. Saisissez un nombre pour qu’un plan de renouvellement ait une fiche par conduite, ou 0 pour n’avoir aucune fiche.</translation>
    </message>
    <message>
      <source>Written for</source>
      <translation>Destinataires</translation>
    </message>
    <message>
      <source>Engineers</source>
      <translation>Ingénieurs</translation>
    </message>
    <message>
      <source>The council</source>
      <translation>Élus</translation>
    </message>
    <message>
      <source>The council's paper has at most ten pages, in plain words and round sums. Give it a programme's jobs and pipes, and the result of “Long-term need” to compare budgets.</source>
      <translation>La note aux élus compte au plus dix pages, en termes simples et en montants arrondis. Fournissez les chantiers et les conduites d’un programme, ainsi que le résultat de « Besoin à long terme » pour comparer des budgets.</translation>
    </message>
    <message>
      <source>Also add the layout to the project, to edit it</source>
      <translation>Ajouter aussi la mise en page au projet, pour la modifier</translation>
    </message>
    <message>
      <source>Map report</source>
      <translation>Rapport cartographique</translation>
    </message>
    <message>
      <source>PDF files</source>
      <translation>Fichiers PDF</translation>
    </message>
    <message>
      <source>PNG pictures</source>
      <translation>Images PNG</translation>
    </message>
    <message>
      <source>Prints any Gradeline result: its map, key figures, charts, ranked table and assumptions.</source>
      <translation>Imprime tout résultat de Gradeline : carte, chiffres clés, graphiques, classement et hypothèses.</translation>
    </message>
    <message>
      <source>The figures are those stored with the layer when it was made. In a PDF, a programme also gets its list by year and a sheet for each job.</source>
      <translation>Les chiffres sont ceux enregistrés avec la couche à sa création. En PDF, un programme reçoit aussi sa liste par année et une fiche par chantier.</translation>
    </message>
    <message>
      <source>The report could not be printed: {reason} The layers are complete. Print them with “Map report”.</source>
      <translation>Le rapport n’a pas pu être imprimé : {reason} Les couches sont complètes. Imprimez-les avec « Rapport cartographique ».</translation>
    </message>
    <message>
      <source>The name of the report, {file}, must end in .pdf or .png.</source>
      <translation>Le nom du rapport, {file}, doit finir par .pdf ou .png.</translation>
    </message>
    <message>
      <source>No project is open, so the layout is only exported.</source>
      <translation>Aucun projet n’est ouvert : la mise en page est seulement exportée.</translation>
    </message>
    <message>
      <source>The report is in {file}.</source>
      <translation>Le rapport est dans {file}.</translation>
    </message>
    <message>
      <source>The layout could not be added to the project. Run Map report alone, and keep its layers open.</source>
      <translation>La mise en page n’a pas pu être ajoutée au projet. Lancez « Rapport cartographique » seul, et gardez ses couches ouvertes.</translation>
    </message>
    <message>
      <source>The layout “{name}” is under Project ▸ Layouts.</source>
      <translation>La mise en page « {name} » est sous Projet ▸ Mises en page.</translation>
    </message>
    <message>
      <source>How the valves are controlled</source>
      <translation>Mode de commande des vannes</translation>
    </message>
    <message>
      <source>One setting needs no new equipment. The others need a timer or a controller on each valve.</source>
      <translation>Une consigne unique ne demande aucun nouvel équipement. Les autres modes demandent une horloge ou un contrôleur sur chaque vanne.</translation>
    </message>
    <message>
      <source>Leakage exponent N1</source>
      <translation>Exposant de fuite N1</translation>
    </message>
    <message>
      <source>The share that is leakage varies as the pressure to this power. 1 suits a mix of materials.</source>
      <translation>La part de fuites varie comme la pression élevée à cette puissance. 1 convient à un mélange de matériaux.</translation>
    </message>
    <message>
      <source>Cost of water (per m³)</source>
      <translation>Coût de l’eau (par m³)</translation>
    </message>
    <message>
      <source>What you save by producing or buying a cubic metre less. Blank: the water saved is not valued.</source>
      <translation>Ce que vous économisez en produisant ou en achetant un mètre cube de moins. Vide : l’eau économisée n’est pas valorisée.</translation>
    </message>
    <message>
      <source>Valves and their setpoints</source>
      <translation>Vannes et leurs consignes</translation>
    </message>
    <message>
      <source>Settings by hour or by flow</source>
      <translation>Consignes selon l’heure ou le débit</translation>
    </message>
    <message>
      <source>Pressures before and after</source>
      <translation>Pressions avant et après</translation>
    </message>
    <message>
      <source>Model with the new settings</source>
      <translation>Modèle avec les nouvelles consignes</translation>
    </message>
    <message>
      <source>Leakage today (L/s)</source>
      <translation>Fuites actuelles (L/s)</translation>
    </message>
    <message>
      <source>Leakage with the new settings (L/s)</source>
      <translation>Fuites avec les nouvelles consignes (L/s)</translation>
    </message>
    <message>
      <source>Pressure management</source>
      <translation>Gestion de la pression</translation>
    </message>
    <message>
      <source>Finds the lowest setting of each pressure-reducing valve, and the leakage that it saves.</source>
      <translation>Trouve la consigne la plus basse de chaque réducteur de pression, et les fuites ainsi évitées.</translation>
    </message>
    <message>
      <source>Each valve gets one setting, one for the day and one for the night, or a curve with the flow. Customers keep the minimum pressure, hydrants their fire flow, and tanks go on filling.</source>
      <translation>Chaque vanne reçoit une consigne unique, une de jour et une de nuit, ou une courbe selon le débit. Les abonnés gardent la pression minimale, les poteaux leur débit d’incendie, et les réservoirs continuent de se remplir.</translation>
    </message>
    <message>
      <source>Leakage comes from the model's emitters and pipe leakage, and from the share of its demands that you say is leakage.</source>
      <translation>Les fuites proviennent des émetteurs et des fuites de conduite du modèle, ainsi que de la part de ses demandes que vous déclarez comme fuites.</translation>
    </message>
    <message>
      <source>Valve with a new setpoint</source>
      <translation>Vanne avec nouvelle consigne</translation>
    </message>
    <message>
      <source>Valve that is left as it is</source>
      <translation>Vanne inchangée</translation>
    </message>
    <message>
      <source>New mean pressure {range}</source>
      <translation>Nouvelle pression moyenne {range}</translation>
    </message>
    <message>
      <source>Leave the valves as they are: no lower setting was found that still serves.</source>
      <translation>Ne touchez pas aux vannes : aucune consigne plus basse assurant encore le service n’a été trouvée.</translation>
    </message>
    <message>
      <source>Set these valves anew: {ids}. The mean pressure goes from {today} to {new}, and the lowest that a customer has from {lowest_today} to {lowest_new}.</source>
      <translation>Modifiez le réglage de ces vannes : {ids}. La pression moyenne passe de {today} à {new}, et la plus basse chez un abonné de {lowest_today} à {lowest_new}.</translation>
    </message>
    <message>
      <source>The fire flow keeps these valves from going lower: {ids}.</source>
      <translation>Le débit d’incendie empêche de baisser davantage ces vannes : {ids}.</translation>
    </message>
    <message>
      <source>Fire flow was not checked. If the zones have hydrants, give a fire flow before you lower a valve.</source>
      <translation>Le débit d’incendie n’a pas été vérifié. Si les zones ont des poteaux, indiquez un débit d’incendie avant de baisser une consigne.</translation>
    </message>
    <message>
      <source>Settings that vary need a timer or a controller on each valve. Its price is not counted.</source>
      <translation>Les consignes variables demandent une horloge ou un contrôleur sur chaque vanne. Son prix n’est pas compté.</translation>
    </message>
    <message>
      <source>The model has no leaks. To see the water saved, give the share of its demands that is leakage.</source>
      <translation>Le modèle n’a pas de fuites. Pour voir l’eau économisée, indiquez la part de fuites dans ses demandes.</translation>
    </message>
    <message>
      <source>Leakage rises from {today} to {new}: that is the price of the minimum pressure.</source>
      <translation>Les fuites augmentent de {today} à {new} : c’est le prix de la pression minimale.</translation>
    </message>
    <message>
      <source>Leakage falls from {today} to {new}, which saves {volume} a year.</source>
      <translation>Les fuites baissent de {today} à {new}, ce qui économise {volume} par an.</translation>
    </message>
    <message>
      <source>The pumps then cost {amount} a year more.</source>
      <translation>Les pompes coûtent alors {amount} de plus par an.</translation>
    </message>
    <message>
      <source>The pumps then cost {amount} a year less.</source>
      <translation>Les pompes coûtent alors {amount} de moins par an.</translation>
    </message>
    <message>
      <source>In all, that is worth {amount} a year.</source>
      <translation>Au total, le gain est de {amount} par an.</translation>
    </message>
    <message>
      <source>The water saved does not pay for that pumping.</source>
      <translation>L’eau économisée ne compense pas ce pompage.</translation>
    </message>
    <message>
      <source>Saving a year</source>
      <translation>Économie annuelle</translation>
    </message>
    <message>
      <source>Share of the demands that is leakage</source>
      <translation>Part de fuites dans les demandes</translation>
    </message>
    <message>
      <source>Hours simulated</source>
      <translation>Heures simulées</translation>
    </message>
    <message>
      <source>New settings</source>
      <translation>Nouvelles consignes</translation>
    </message>
    <message>
      <source>The junctions, from the lowest pressure to the highest. The gap is the pressure that is taken off.</source>
      <translation>Les nœuds, de la pression la plus basse à la plus haute. L’écart correspond à la baisse de pression.</translation>
    </message>
    <message>
      <source>Share of the junctions (%)</source>
      <translation>Part des nœuds (%)</translation>
    </message>
    <message>
      <source>Setpoints of the valves</source>
      <translation>Consignes des vannes</translation>
    </message>
    <message>
      <source>Lower a valve in small steps, with a pressure logger at its critical node.</source>
      <translation>Baissez la consigne d’une vanne par petits paliers, avec un enregistreur de pression à son nœud critique.</translation>
    </message>
    <message>
      <source>Join the points with straight lines. Beyond the first and the last, hold their settings.</source>
      <translation>Reliez les points par des droites. En deçà du premier et au-delà du dernier, gardez leurs consignes.</translation>
    </message>
    <message>
      <source>Points of the curves</source>
      <translation>Points des courbes</translation>
    </message>
    <message>
      <source>Mains, priced by the renewal plan</source>
      <translation>Conduites, chiffrées par le plan de renouvellement</translation>
    </message>
    <message>
      <source>The result of “Renewal plan”, or your own layer or table with the fields “capex” and “saving”.</source>
      <translation>Le résultat de « Plan de renouvellement », ou votre propre couche ou table avec les champs « capex » et « saving ».</translation>
    </message>
    <message>
      <source>Budget a year</source>
      <translation>Budget annuel</translation>
    </message>
    <message>
      <source>It is spent on what saves most, whether each job pays or not. What is left is not carried over.</source>
      <translation>Il va à ce qui économise le plus, que chaque chantier soit rentable ou non. Le reliquat n’est pas reporté.</translation>
    </message>
    <message>
      <source>Table of budgets, in place of the budget and the years</source>
      <translation>Table des budgets, à la place du budget et des années</translation>
    </message>
    <message>
      <source>Columns: year and budget.</source>
      <translation>Colonnes : year et budget.</translation>
    </message>
    <message>
      <source>Years of the programme</source>
      <translation>Années du programme</translation>
    </message>
    <message>
      <source>First year (blank: next year)</source>
      <translation>Première année (vide : l’an prochain)</translation>
    </message>
    <message>
      <source>Field with the street names</source>
      <translation>Champ des noms de rue</translation>
    </message>
    <message>
      <source>Left blank, it is found by its usual names. With none, a street goes straight on at each junction.</source>
      <translation>S’il est vide, il est trouvé par ses noms usuels. À défaut, une rue continue tout droit à chaque carrefour.</translation>
    </message>
    <message>
      <source>Shortest job (m)</source>
      <translation>Longueur minimale d’un chantier (m)</translation>
    </message>
    <message>
      <source>A street that is shorter is renewed whole, or not at all.</source>
      <translation>Une rue plus courte est renouvelée en entier, ou pas du tout.</translation>
    </message>
    <message>
      <source>Longest job (m)</source>
      <translation>Longueur maximale d’un chantier (m)</translation>
    </message>
    <message>
      <source>Field that fixes a pipe's year</source>
      <translation>Champ qui impose l’année d’une conduite</translation>
    </message>
    <message>
      <source>A year forces the pipe into it. “never”, or 9999, keeps the pipe out. Blank leaves it free.</source>
      <translation>Une année s’impose à la conduite. « jamais », ou 9999, l’exclut. Vide la laisse libre.</translation>
    </message>
    <message>
      <source>Planned road works</source>
      <translation>Travaux de voirie prévus</translation>
    </message>
    <message>
      <source>Lines, areas or points with their year; or a table of street names and years.</source>
      <translation>Lignes, surfaces ou points avec leur année ; ou table de noms de rue et d’années.</translation>
    </message>
    <message>
      <source>Field with the year of the works</source>
      <translation>Champ de l’année des travaux</translation>
    </message>
    <message>
      <source>Share of a pipe's cost saved while the road is open (0–1)</source>
      <translation>Part du coût d’une conduite économisée à chaussée ouverte (0–1)</translation>
    </message>
    <message>
      <source>Years without digging after road works</source>
      <translation>Années sans fouille après des travaux de voirie</translation>
    </message>
    <message>
      <source>Jobs of the previous programme</source>
      <translation>Chantiers du programme précédent</translation>
    </message>
    <message>
      <source>They keep their numbers, their pipes and, as far as the money allows, their years.</source>
      <translation>Ils gardent leurs numéros, leurs conduites et, dans la mesure du budget, leurs années.</translation>
    </message>
    <message>
      <source>Choose the proposed jobs afresh</source>
      <translation>Choisir à nouveau les chantiers proposés</translation>
    </message>
    <message>
      <source>Approved, done and dropped jobs still hold.</source>
      <translation>Les chantiers approuvés, réalisés et abandonnés restent acquis.</translation>
    </message>
    <message>
      <source>Roads, to name the jobs</source>
      <translation>Voies, pour nommer les chantiers</translation>
    </message>
    <message>
      <source>With the streets' names. A pipe finds its road by an id that both layers hold, or else by place.</source>
      <translation>Avec les noms de rue. Une conduite est rattachée à sa voie par un identifiant commun aux deux couches, sinon par sa position.</translation>
    </message>
    <message>
      <source>Areas, such as wards (polygons)</source>
      <translation>Secteurs, tels que les quartiers (polygones)</translation>
    </message>
    <message>
      <source>Name of the field with the area</source>
      <translation>Nom du champ du secteur</translation>
    </message>
    <message>
      <source>A field of the areas, the mains or the roads. Left blank, it is found by names such as “ward”.</source>
      <translation>Un champ des secteurs, des conduites ou des voies. Laissé vide, il est repéré par des noms tels que « ward ».</translation>
    </message>
    <message>
      <source>Table of the areas' shares</source>
      <translation>Table des parts des secteurs</translation>
    </message>
    <message>
      <source>Columns: area, min_share and max_share. They are fractions of the programme's cost.</source>
      <translation>Colonnes : area, min_share et max_share. Ce sont des fractions du coût du programme.</translation>
    </message>
    <message>
      <source>Inflation a year (0–1)</source>
      <translation>Inflation annuelle (0–1)</translation>
    </message>
    <message>
      <source>Prices rise by this from the first year on. Budgets and costs are then in each year's money.</source>
      <translation>Les prix augmentent à ce taux à partir de la première année. Les budgets et les coûts sont alors en monnaie courante.</translation>
    </message>
    <message>
      <source>Contingency added to each job (0–1)</source>
      <translation>Aléas ajoutés à chaque chantier (0–1)</translation>
    </message>
    <message>
      <source>With a model, the pressures and the fire flow are checked at the end of every year.</source>
      <translation>Avec un modèle, les pressions et le débit d’incendie sont vérifiés à la fin de chaque année.</translation>
    </message>
    <message>
      <source>Programme: pipes</source>
      <translation>Programme : conduites</translation>
    </message>
    <message>
      <source>Programme: jobs</source>
      <translation>Programme : chantiers</translation>
    </message>
    <message>
      <source>Programme: years</source>
      <translation>Programme : années</translation>
    </message>
    <message>
      <source>Programme: outlook</source>
      <translation>Programme : projection</translation>
    </message>
    <message>
      <source>Programme: changes</source>
      <translation>Programme : modifications</translation>
    </message>
    <message>
      <source>Budget that holds bursts level (money a year)</source>
      <translation>Budget qui stabilise les casses (monnaie par an)</translation>
    </message>
    <message>
      <source>Chooses which streets to renew in which year, within each year's budget.</source>
      <translation>Choisit les rues à renouveler chaque année, dans la limite du budget annuel.</translation>
    </message>
    <message>
      <source>Give it the result of the renewal plan. It joins pipes into jobs along each street, spends each year's budget on the jobs that save most, and says which of them pay for themselves.</source>
      <translation>Fournissez-lui le résultat du plan de renouvellement. Il regroupe les conduites en chantiers le long de chaque rue, affecte le budget de chaque année aux chantiers qui économisent le plus, et indique lesquels sont rentables.</translation>
    </message>
    <message>
      <source>Move, approve, drop and finish jobs in the results panel. Then give the jobs back as the previous programme, now or next year: it keeps what you decided, spends what is left, and lists the changes.</source>
      <translation>Déplacez, approuvez, abandonnez et clôturez les chantiers dans le panneau des résultats. Fournissez-les ensuite comme programme précédent, maintenant ou l’an prochain : l’outil garde vos décisions, emploie le reliquat et liste les modifications.</translation>
    </message>
    <message>
      <source>Catalogue</source>
      <translation>Catalogue</translation>
    </message>
    <message>
      <source>Cost of one repair</source>
      <translation>Coût d’une réparation</translation>
    </message>
    <message>
      <source>Energy basis</source>
      <translation>Base énergétique</translation>
    </message>
    <message>
      <source>A filter or a selection hides some jobs of {layer}. They are forgotten, even if they were approved or done. Remove it, and run this again.</source>
      <translation>Un filtre ou une sélection masque certains chantiers de {layer}. Ils sont oubliés, même s’ils étaient approuvés ou réalisés. Retirez le filtre ou la sélection, et relancez l’outil.</translation>
    </message>
    <message>
      <source>Done before</source>
      <translation>Déjà réalisé</translation>
    </message>
    <message>
      <source>For another year</source>
      <translation>Pour une autre année</translation>
    </message>
    <message>
      <source>Dropped</source>
      <translation>Abandonné</translation>
    </message>
    <message>
      <source>Not in the programme</source>
      <translation>Hors programme</translation>
    </message>
    <message>
      <source>The first {shown} of {count}; the layer has all.</source>
      <translation>Les {shown} premiers sur {count} ; la couche les contient tous.</translation>
    </message>
    <message>
      <source>Changes from the previous programme</source>
      <translation>Modifications depuis le programme précédent</translation>
    </message>
    <message>
      <source>Bursts over 30 years</source>
      <translation>Casses sur 30 ans</translation>
    </message>
    <message>
      <source>No budget would hold bursts at today's number, as new pipes and those kept out burst too.</source>
      <translation>Aucun budget ne maintiendrait les casses au niveau actuel, car les conduites neuves et les conduites exclues cassent aussi.</translation>
    </message>
    <message>
      <source>The forecast shows no rise with age, so it needs no budget to hold them level.</source>
      <translation>La prévision ne montre aucune hausse avec l’âge : aucun budget n’est nécessaire pour stabiliser les casses.</translation>
    </message>
    <message>
      <source>The steady budget, about {budget} a year, would hold bursts at today's number.</source>
      <translation>Le budget de maintien, environ {budget} par an, stabiliserait les casses au niveau actuel.</translation>
    </message>
    <message>
      <source>That holds for these 30 years only: at that pace, renewing the whole network takes {years} years.</source>
      <translation>Cela ne vaut que pour ces 30 ans : à ce rythme, renouveler tout le réseau prend {years} ans.</translation>
    </message>
    <message>
      <source>No renewal</source>
      <translation>Sans renouvellement</translation>
    </message>
    <message>
      <source>This budget</source>
      <translation>Ce budget</translation>
    </message>
    <message>
      <source>A scenario, not a forecast: pipes age as they have so far, prices stay as they are, and after the programme {budget} a year renews the worst streets first.</source>
      <translation>Un scénario, non une prévision : les conduites vieillissent comme jusqu’ici, les prix ne changent pas et, après le programme, {budget} par an vont d’abord aux pires rues.</translation>
    </message>
    <message>
      <source>by the names of the roads</source>
      <translation>selon les noms des voies</translation>
    </message>
    <message>
      <source>by the field “{field}”</source>
      <translation>selon le champ « {field} »</translation>
    </message>
    <message>
      <source>straight on at each junction</source>
      <translation>tout droit à chaque carrefour</translation>
    </message>
    <message>
      <source>none: each pipe is a job</source>
      <translation>aucune : chaque conduite est un chantier</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Années</translation>
    </message>
    <message>
      <source>by the table</source>
      <translation>selon la table</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>Rues</translation>
    </message>
    <message>
      <source>Contingency</source>
      <translation>Aléas</translation>
    </message>
    <message>
      <source>{rate} a year from the prices of {year}; budgets and costs are in each year's money</source>
      <translation>{rate} par an à partir des prix de {year} ; les budgets et les coûts sont en monnaie courante</translation>
    </message>
    <message>
      <source>Inflation</source>
      <translation>Inflation</translation>
    </message>
    <message>
      <source>Share of {area}</source>
      <translation>Part de {area}</translation>
    </message>
    <message>
      <source>Saved on a pipe while the road is open</source>
      <translation>Économie sur une conduite à chaussée ouverte</translation>
    </message>
    <message>
      <source>A job pays if</source>
      <translation>Un chantier est rentable si</translation>
    </message>
    <message>
      <source>its saving, kept up over the pipe's life, covers its cost</source>
      <translation>son économie, maintenue sur la durée de vie de la conduite, couvre son coût</translation>
    </message>
    <message>
      <source>Taken from the renewal plan</source>
      <translation>Repris du plan de renouvellement</translation>
    </message>
    <message>
      <source>Pressures</source>
      <translation>Pressions</translation>
    </message>
    <message>
      <source>not checked: no model was given</source>
      <translation>non vérifiées : aucun modèle fourni</translation>
    </message>
    <message>
      <source>Of the budgets, {money} is not spent: no other job fits both a year's money and the areas' shares.</source>
      <translation>Sur les budgets, il reste {money} à dépenser : aucun autre chantier ne respecte à la fois les crédits d’une année et les parts des secteurs.</translation>
    </message>
    <message>
      <source>Of the budgets, {money} is not spent: no other job that saves anything fits into what each year has left.</source>
      <translation>Il reste {money} sur les budgets : aucun autre chantier qui économise ne tient dans le reliquat de chaque année.</translation>
    </message>
    <message>
      <source>Every job of the previous programme is as it was, and none is added.</source>
      <translation>Tous les chantiers du programme précédent sont inchangés, et aucun n’est ajouté.</translation>
    </message>
    <message>
      <source>Jobs since the previous programme: {moved} moved, {added} added, {removed} removed, {revised} revised.</source>
      <translation>Chantiers depuis le programme précédent : {moved} déplacé(s), {added} ajouté(s), {removed} retiré(s), {revised} révisé(s).</translation>
    </message>
    <message>
      <source>Your choices save as much as a free plan would, but they spend more than the budgets allow.</source>
      <translation>Vos choix économisent autant qu’un plan libre, mais ils dépassent les budgets.</translation>
    </message>
    <message>
      <source>Your choices cost next to nothing: a free plan, with every job chosen afresh, saves the same.</source>
      <translation>Vos choix ne coûtent presque rien : un plan libre, où tous les chantiers sont choisis à nouveau, économise autant.</translation>
    </message>
    <message>
      <source>Your choices give up about {share} of what a free plan would save, with every job chosen afresh. Over the pipes' lives, that is worth {worth} today.</source>
      <translation>Vos choix font perdre environ {share} de ce qu’économiserait un plan libre, où tous les chantiers sont choisis à nouveau. Sur la durée de vie des conduites, cela représente {worth} en valeur actuelle.</translation>
    </message>
    <message>
      <source>No job fits the budgets, the rules and your choices. The field “why_not” of each pipe says why.</source>
      <translation>Aucun chantier n’est compatible avec les budgets, les règles et vos choix. Le champ « why_not » de chaque conduite en donne la raison.</translation>
    </message>
    <message>
      <source>No job that saves anything fits both the rules and a year's budget, which is at most {budget}. Raise the budget, or allow shorter jobs.</source>
      <translation>Aucun chantier qui économise ne respecte à la fois les règles et le budget d’une année, au plus {budget}. Augmentez le budget, ou autorisez des chantiers plus courts.</translation>
    </message>
    <message>
      <source>No pipe would save anything. Give the renewal plan the bursts and the cost of a repair.</source>
      <translation>Aucune conduite n’apporterait d’économie. Fournissez au plan de renouvellement les casses et le coût d’une réparation.</translation>
    </message>
    <message>
      <source>There is no outlook, as the pipes have no burst forecast. Run “Burst forecast” first.</source>
      <translation>Il n’y a pas de projection, car les conduites n’ont pas de prévision des casses. Lancez d’abord « Prévision des casses ».</translation>
    </message>
    <message>
      <source>As a scenario: from about {today} bursts a year in {first}, the network would reach {alone} by {year} with no renewal, and {planned} if this budget is kept up.</source>
      <translation>À titre de scénario : d’environ {today} casses par an en {first}, le réseau passerait à {alone} en {year} sans renouvellement, et à {planned} si ce budget est maintenu.</translation>
    </message>
    <message>
      <source>The network would not serve with all the narrower sizes of the renewal plan, so these pipes are not narrowed, and cost more ({count}): {ids}.</source>
      <translation>La desserte ne serait pas assurée avec toutes les réductions de diamètre du plan de renouvellement ; ces conduites ne sont donc pas réduites, et coûtent plus cher ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipes that would save {saving} a year are left out, as the network would not serve with them: {places}.</source>
      <translation>Des conduites qui économiseraient {saving} par an sont écartées, car la desserte ne serait pas assurée avec elles : {places}.</translation>
    </message>
    <message>
      <source>No other choice of jobs and years could save over {gap} more (the gap to the bound).</source>
      <translation>Aucun autre choix de chantiers et d’années ne pourrait accroître l’économie de plus de {gap} (écart à la borne).</translation>
    </message>
    <message>
      <source>With so few jobs a year, that bound may be far above what can be reached.</source>
      <translation>Avec si peu de chantiers par an, cette borne peut dépasser de loin ce qui est atteignable.</translation>
    </message>
    <message>
      <source>In the model, pressures and fire flows hold at the end of every year, as far as they do today.</source>
      <translation>Dans le modèle, les pressions et les débits d’incendie sont assurés à la fin de chaque année, autant qu’aujourd’hui.</translation>
    </message>
    <message>
      <source>In the model, pressures hold at the end of every year, as far as they do today.</source>
      <translation>Dans le modèle, les pressions sont assurées à la fin de chaque année, autant qu’aujourd’hui.</translation>
    </message>
    <message>
      <source>Control the pumps by</source>
      <translation>Mode de commande des pompes</translation>
    </message>
    <message>
      <source>Levels cope best with an unusual day. A timetable starts and stops each pump on the hour.</source>
      <translation>Les niveaux s’adaptent le mieux à une journée inhabituelle. Un programme horaire démarre et arrête chaque pompe à l’heure pile.</translation>
    </message>
    <message>
      <source>Most starts of a pump in a day</source>
      <translation>Démarrages max. par pompe et par jour</translation>
    </message>
    <message>
      <source>A pump that starts more often today may go on doing so.</source>
      <translation>Une pompe qui démarre plus souvent aujourd’hui peut continuer ainsi.</translation>
    </message>
    <message>
      <source>Share of each tank kept in reserve (0–1)</source>
      <translation>Part de réserve de chaque réservoir (0–1)</translation>
    </message>
    <message>
      <source>For fires and breakdowns. A tank that goes lower today is held to today's lowest.</source>
      <translation>Pour les incendies et les pannes. Un réservoir qui descend plus bas aujourd’hui a pour limite son minimum actuel.</translation>
    </message>
    <message>
      <source>Table of nodes' own limits</source>
      <translation>Table des limites par nœud</translation>
    </message>
    <message>
      <source>Columns: node_id and min_pressure_m. For a tank, that is its lowest level, in place of the reserve.</source>
      <translation>Colonnes : node_id et min_pressure_m. Pour un réservoir, c’est son niveau le plus bas, à la place de la réserve.</translation>
    </message>
    <message>
      <source>Pumps and their savings</source>
      <translation>Pompes et leurs économies</translation>
    </message>
    <message>
      <source>Rules for the operator</source>
      <translation>Règles pour l’exploitant</translation>
    </message>
    <message>
      <source>Pipes of the model</source>
      <translation>Conduites du modèle</translation>
    </message>
    <message>
      <source>Model that runs on the rules</source>
      <translation>Modèle piloté par les règles</translation>
    </message>
    <message>
      <source>Pump when power is cheap</source>
      <translation>Pomper en heures creuses</translation>
    </message>
    <message>
      <source>Finds the tank levels, or the timetable, at which the pumps cost least under your tariff.</source>
      <translation>Trouve les niveaux des réservoirs, ou le programme horaire, qui minimisent le coût du pompage selon votre tarif.</translation>
    </message>
    <message>
      <source>Each pump gets a level at which to start and one at which to stop, for each period of the tariff, so that the tanks fill while power is cheap. Pressures, each tank's reserve and the limit on starts are kept.</source>
      <translation>Chaque pompe reçoit un niveau de démarrage et un niveau d’arrêt pour chaque plage tarifaire, afin que les réservoirs se remplissent quand l’électricité est bon marché. Les pressions, la réserve de chaque réservoir et la limite de démarrages sont respectées.</translation>
    </message>
    <message>
      <source>The rules are run for weeks in EPANET, and tried at 20 % more and less demand. You get them as a table to type in, and in a copy of the model. A run may take a minute or two.</source>
      <translation>Les règles sont simulées sur plusieurs semaines dans EPANET, et essayées avec 20 % de demande en plus et en moins. Vous les obtenez sous forme de table à saisir, et dans une copie du modèle. Le calcul peut prendre une minute ou deux.</translation>
    </message>
    <message>
      <source>{id}, today</source>
      <translation>{id}, aujourd’hui</translation>
    </message>
    <message>
      <source>{id}, with the rules</source>
      <translation>{id}, avec les règles</translation>
    </message>
    <message>
      <source>Reserve</source>
      <translation>Réserve</translation>
    </message>
    <message>
      <source>The last day of each run. Where the tanks do not repeat every day, other days differ a little.</source>
      <translation>Le dernier jour de chaque simulation. Si le cycle des réservoirs ne se répète pas chaque jour, les autres jours diffèrent un peu.</translation>
    </message>
    <message>
      <source>Tank levels over the day</source>
      <translation>Niveaux des réservoirs sur la journée</translation>
    </message>
    <message>
      <source>Level (% full)</source>
      <translation>Niveau (% de remplissage)</translation>
    </message>
    <message>
      <source>With the rules</source>
      <translation>Avec les règles</translation>
    </message>
    <message>
      <source>Pumping at station {id}</source>
      <translation>Pompage à la station {id}</translation>
    </message>
    <message>
      <source>Price over the day</source>
      <translation>Prix sur la journée</translation>
    </message>
    <message>
      <source>Station that saves</source>
      <translation>Station qui économise</translation>
    </message>
    <message>
      <source>Station that pays more, so that others save</source>
      <translation>Station qui paie plus, pour que d’autres économisent</translation>
    </message>
    <message>
      <source>Station whose bill stays the same</source>
      <translation>Station dont la facture ne change pas</translation>
    </message>
    <message>
      <source>saves {amount} a year</source>
      <translation>économise {amount} par an</translation>
    </message>
    <message>
      <source>New rules for the pumps cut their bill from {today} to {new} a year. That saves {saving}, or {share}, with nothing to build.</source>
      <translation>De nouvelles règles ramènent la facture des pompes de {today} à {new} par an. L’économie est de {saving}, soit {share}, sans rien construire.</translation>
    </message>
    <message>
      <source>The saving is known to within about {noise} a year.</source>
      <translation>L’économie est connue à environ {noise} près par an.</translation>
    </message>
    <message>
      <source>They keep the pressures, the tanks' reserve and the limit on starts, or today's where that is worse.</source>
      <translation>Elles respectent les pressions, la réserve des réservoirs et la limite de démarrages, ou les valeurs actuelles si celles-ci sont moins bonnes.</translation>
    </message>
    <message>
      <source>In a week at {share} of the usual demand, {faults}.</source>
      <translation>Sur une semaine à {share} de la demande habituelle, {faults}.</translation>
    </message>
    <message>
      <source>In a week at {share} of the usual demand, they keep those limits too.</source>
      <translation>Sur une semaine à {share} de la demande habituelle, elles respectent aussi ces limites.</translation>
    </message>
    <message>
      <source>Nothing to gain: leave the controls as they are. The pumps cost {bill} a year.</source>
      <translation>Il n’y a rien à gagner : ne touchez pas aux commandes. Les pompes coûtent {bill} par an.</translation>
    </message>
    <message>
      <source>The model has no tank, so the pumps must follow the demand, whatever the price.</source>
      <translation>Le modèle n’a pas de réservoir : les pompes doivent suivre la demande, quel que soit le prix.</translation>
    </message>
    <message>
      <source>No pump can be given new rules. The notes say why.</source>
      <translation>Aucune pompe ne peut recevoir de nouvelles règles. Les notes en donnent la raison.</translation>
    </message>
    <message>
      <source>Power costs the same at all hours. If yours does not, give your tariff (TARIFF).</source>
      <translation>L’électricité coûte le même prix à toute heure. Si ce n’est pas votre cas, indiquez votre tarif (TARIFF).</translation>
    </message>
    <message>
      <source>No rules were found that keep the limits and save enough to be worth the change.</source>
      <translation>Aucune règle n’a été trouvée qui respecte les limites et économise assez pour justifier le changement.</translation>
    </message>
    <message>
      <source>Bill today</source>
      <translation>Facture actuelle</translation>
    </message>
    <message>
      <source>Bill with the rules</source>
      <translation>Facture avec les règles</translation>
    </message>
    <message>
      <source>Peak power (kW)</source>
      <translation>Puissance de pointe (kW)</translation>
    </message>
    <message>
      <source>On each hour the pump is set as the timetable says. The levels override it until the next hour.</source>
      <translation>À chaque heure pile, la pompe prend l’état prévu par le programme horaire. Les niveaux priment sur celui-ci jusqu’à l’heure suivante.</translation>
    </message>
    <message>
      <source>Between its two levels, a pump goes on as it was.</source>
      <translation>Entre ses deux niveaux, une pompe reste dans l’état où elle était.</translation>
    </message>
    <message>
      <source>Levels are measured from the tank's floor.</source>
      <translation>Les niveaux sont mesurés depuis le radier du réservoir.</translation>
    </message>
    <message>
      <source>The bill is what a whole year at that demand would cost.</source>
      <translation>La facture est ce que coûterait une année entière à cette demande.</translation>
    </message>
    <message>
      <source>A hot week and a quiet one</source>
      <translation>Une semaine de chaleur et une semaine creuse</translation>
    </message>
    <message>
      <source>Flow while pumping (L/s)</source>
      <translation>Débit de pompage (L/s)</translation>
    </message>
    <message>
      <source>Volume (m³ a year)</source>
      <translation>Volume (m³ par an)</translation>
    </message>
    <message>
      <source>Table of seasonal flows, in place of flow and volume</source>
      <translation>Table des débits saisonniers, à la place du débit et du volume</translation>
    </message>
    <message>
      <source>A row for each season or month. Columns: flow_lps or volume_m3, with hours or days.</source>
      <translation>Une ligne par saison ou par mois. Colonnes : flow_lps ou volume_m3, avec hours ou days.</translation>
    </message>
    <message>
      <source>Route, in place of the length</source>
      <translation>Tracé, à la place de la longueur</translation>
    </message>
    <message>
      <source>Its lines are measured on the ground.</source>
      <translation>Ses lignes sont mesurées au sol.</translation>
    </message>
    <message>
      <source>Static head (m)</source>
      <translation>Hauteur géométrique (m)</translation>
    </message>
    <message>
      <source>The lift from the water's surface to the delivery level, plus any pressure needed there.</source>
      <translation>La dénivelée entre le plan d’eau et le niveau de refoulement, plus la pression éventuellement requise à l’arrivée.</translation>
    </message>
    <message>
      <source>The sizes to choose from: diameter_mm (inner) and price (per metre).</source>
      <translation>Les diamètres au choix : diameter_mm (intérieur) et price (par mètre).</translation>
    </message>
    <message>
      <source>Pump efficiency (0–1; blank: expected for the flow)</source>
      <translation>Rendement de la pompe (0–1 ; vide : attendu pour ce débit)</translation>
    </message>
    <message>
      <source>Expect the best pump on the market, not the average</source>
      <translation>Supposer la meilleure pompe du marché, et non la moyenne</translation>
    </message>
    <message>
      <source>Motor efficiency (0–1)</source>
      <translation>Rendement du moteur (0–1)</translation>
    </message>
    <message>
      <source>It takes the catalogue's hazen_c, roughness_mm or manning_n.</source>
      <translation>Elle prend hazen_c, roughness_mm ou manning_n dans le catalogue.</translation>
    </message>
    <message>
      <source>Hazen–Williams (H-W)</source>
      <translation>Hazen–Williams (H-W)</translation>
    </message>
    <message>
      <source>Darcy–Weisbach (D-W)</source>
      <translation>Darcy–Weisbach (D-W)</translation>
    </message>
    <message>
      <source>Chézy–Manning (C-M)</source>
      <translation>Chézy–Manning (C-M)</translation>
    </message>
    <message>
      <source>Sizes of the pumping main</source>
      <translation>Diamètres de la conduite de refoulement</translation>
    </message>
    <message>
      <source>Route with the result</source>
      <translation>Tracé avec le résultat</translation>
    </message>
    <message>
      <source>Equivalent volume at 1 m³/s (m³ a year)</source>
      <translation>Volume équivalent à 1 m³/s (m³ par an)</translation>
    </message>
    <message>
      <source>Cost of a metre of head</source>
      <translation>Coût d’un mètre de charge</translation>
    </message>
    <message>
      <source>Pump head at the highest flow (m)</source>
      <translation>HMT au débit maximal (m)</translation>
    </message>
    <message>
      <source>Electric power at the highest flow (kW)</source>
      <translation>Puissance électrique au débit maximal (kW)</translation>
    </message>
    <message>
      <source>Size a pumping main</source>
      <translation>Dimensionner un refoulement</translation>
    </message>
    <message>
      <source>Finds the diameter at which a rising main and the energy to pump through it cost least.</source>
      <translation>Trouve le diamètre qui minimise le coût d’une conduite de refoulement et de son énergie de pompage.</translation>
    </message>
    <message>
      <source>It needs no model: give a flow and a yearly volume, or a table of seasonal flows, and a length or a route. The method is that of Martin-Candilejo et al. (2019 and 2020).</source>
      <translation>Aucun modèle n’est nécessaire : indiquez un débit et un volume annuel, ou une table de débits saisonniers, et une longueur ou un tracé. La méthode est celle de Martin-Candilejo et al. (2019 et 2020).</translation>
    </message>
    <message>
      <source>The report shows how close the next size is, and whether the choice holds if prices change.</source>
      <translation>Le rapport montre l’écart avec le diamètre suivant, et si le choix tient quand les prix changent.</translation>
    </message>
    <message>
      <source>It also gives the duty point, the electric power and the system curve, from which a pump is ordered.</source>
      <translation>Il donne aussi le point de fonctionnement, la puissance électrique et la courbe du réseau, qui servent à commander une pompe.</translation>
    </message>
    <message>
      <source>{layer} has no line to measure, or none is selected.</source>
      <translation>{layer} n’a pas de ligne à mesurer, ou aucune n’est sélectionnée.</translation>
    </message>
    <message>
      <source>The length given is used, although {layer} measures {length}.</source>
      <translation>La longueur indiquée est utilisée, bien que {layer} mesure {length}.</translation>
    </message>
    <message>
      <source>The {count} lines of {layer} are taken end to end, as one main of {length}. If they are alternatives or twins, select one.</source>
      <translation>Les {count} lignes de {layer} sont mises bout à bout, en une conduite de {length}. Si ce sont des variantes ou des conduites jumelées, sélectionnez-en une.</translation>
    </message>
    <message>
      <source>{layer} climbs {climb} from its lower end, more than the static head of {head}, so its top may be under a vacuum. If the water must be lifted that high, give that as the static head.</source>
      <translation>{layer} s’élève de {climb} depuis son extrémité basse, plus que la hauteur géométrique de {head} : son point haut peut être en dépression. S’il faut relever l’eau jusque-là, indiquez cette valeur comme hauteur géométrique.</translation>
    </message>
    <message>
      <source>Investment</source>
      <translation>Investissement</translation>
    </message>
    <message>
      <source>Total cost over the life</source>
      <translation>Coût total sur la durée de vie</translation>
    </message>
    <message>
      <source>Duty point</source>
      <translation>Point de fonctionnement</translation>
    </message>
    <message>
      <source>Equivalent flow</source>
      <translation>Débit équivalent</translation>
    </message>
    <message>
      <source>{length}, {volume} a year</source>
      <translation>{length}, {volume} par an</translation>
    </message>
    <message>
      <source>Pumping main</source>
      <translation>Conduite de refoulement</translation>
    </message>
    <message>
      <source>{flow} at {head}</source>
      <translation>{flow} à {head}</translation>
    </message>
    <message>
      <source>Cost of a foot of head</source>
      <translation>Coût d’un pied de charge</translation>
    </message>
    <message>
      <source>Lay {size}, for {capex}. With its energy over {years} years it costs {total} in today's money. It loses {loss} of head, and its peak velocity is {velocity}.</source>
      <translation>Posez {size}, pour {capex}. Avec son énergie sur {years} ans, la conduite coûte {total} en valeur actualisée. Sa perte de charge est de {loss}, et sa vitesse de pointe de {velocity}.</translation>
    </message>
    <message>
      <source>No static head was given, so that energy is for friction alone, without the lift.</source>
      <translation>Aucune hauteur géométrique n’est indiquée : cette énergie ne couvre que le frottement, sans le relevage.</translation>
    </message>
    <message>
      <source>Ask for a pump that gives {duty}, plus the losses in the station itself. It will draw about {power} kW.</source>
      <translation>Demandez une pompe qui fournisse {duty}, plus les pertes dans la station elle-même. Elle absorbera environ {power} kW.</translation>
    </message>
    <message>
      <source>{size} would cost less, but is over the velocity limit.</source>
      <translation>{size} coûterait moins, mais dépasse la vitesse limite.</translation>
    </message>
    <message>
      <source>{size} would cost less, but is not rated for the pressure.</source>
      <translation>{size} coûterait moins, mais ne tient pas la pression.</translation>
    </message>
    <message>
      <source>The next best, {size}, costs {share} more.</source>
      <translation>Le deuxième choix, {size}, coûte {share} de plus.</translation>
    </message>
    <message>
      <source>The diameter is the same in {count} of {all} cases of energy price and discount rate.</source>
      <translation>Le diamètre reste le même dans {count} cas sur {all} de prix de l’énergie et de taux d’actualisation.</translation>
    </message>
    <message>
      <source>Energy</source>
      <translation>Énergie</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>Retenu</translation>
    </message>
    <message>
      <source>Ruled out</source>
      <translation>Exclu</translation>
    </message>
    <message>
      <source>Cost against diameter</source>
      <translation>Coût selon le diamètre</translation>
    </message>
    <message>
      <source>Cost over the life (money today)</source>
      <translation>Coût sur la durée de vie (monnaie, actualisé)</translation>
    </message>
    <message>
      <source>System curve</source>
      <translation>Courbe du réseau</translation>
    </message>
    <message>
      <source>Static head</source>
      <translation>Hauteur géométrique</translation>
    </message>
    <message>
      <source>Other seasons</source>
      <translation>Autres saisons</translation>
    </message>
    <message>
      <source>The head that the chosen main needs at each flow. A pump runs where its own curve crosses this one.</source>
      <translation>La hauteur qu’exige la conduite retenue à chaque débit. Une pompe fonctionne au point où sa propre courbe coupe celle-ci.</translation>
    </message>
    <message>
      <source>Change gradient</source>
      <translation>Gradient de passage</translation>
    </message>
    <message>
      <source>Under the dashed line, the next size up saves head for less than it costs to pump it.</source>
      <translation>Sous la ligne en tirets, le diamètre supérieur gagne de la charge pour moins cher que son pompage.</translation>
    </message>
    <message>
      <source>Change gradients against the cost of head</source>
      <translation>Gradients de passage et coût de la charge</translation>
    </message>
    <message>
      <source>Cost (money per m of head)</source>
      <translation>Coût (monnaie par m de charge)</translation>
    </message>
    <message>
      <source>A size beats the next one up if the pump is more efficient than the figure that it needs.</source>
      <translation>Un diamètre l’emporte sur le suivant si le rendement de la pompe dépasse la valeur qu’il requiert.</translation>
    </message>
    <message>
      <source>In the total, the price of a pipe with another life is scaled to the same years.</source>
      <translation>Dans le total, le prix d’un tuyau d’une autre durée de vie est ramené au même nombre d’années.</translation>
    </message>
    <message>
      <source>too fast</source>
      <translation>trop rapide</translation>
    </message>
    <message>
      <source>over its rating</source>
      <translation>pression trop forte</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>retenu</translation>
    </message>
    <message>
      <source>Pump efficiency needed</source>
      <translation>Rendement de pompe requis</translation>
    </message>
    <message>
      <source>The diameter chosen ({unit}), by energy price and discount rate.</source>
      <translation>Le diamètre retenu ({unit}), selon le prix de l’énergie et le taux d’actualisation.</translation>
    </message>
    <message>
      <source>If prices change</source>
      <translation>Si les prix changent</translation>
    </message>
    <message>
      <source>{share}, the best on the market for this flow</source>
      <translation>{share}, le meilleur du marché pour ce débit</translation>
    </message>
    <message>
      <source>{share}, the average on the market for this flow</source>
      <translation>{share}, la moyenne du marché pour ce débit</translation>
    </message>
    <message>
      <source>Flow</source>
      <translation>Débit</translation>
    </message>
    <message>
      <source>Equivalent volume a year, at {flow}</source>
      <translation>Volume annuel équivalent, à {flow}</translation>
    </message>
    <message>
      <source>{price} per kWh</source>
      <translation>{price} par kWh</translation>
    </message>
    <message>
      <source>Pump efficiency</source>
      <translation>Rendement de la pompe</translation>
    </message>
    <message>
      <source>Motor efficiency</source>
      <translation>Rendement du moteur</translation>
    </message>
    <message>
      <source>Maximum velocity</source>
      <translation>Vitesse maximale</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sans limite</translation>
    </message>
    <message>
      <source>With a model, energy counts too, and the plan is checked in EPANET. Pipes are matched by id.</source>
      <translation>Avec un modèle, l’énergie compte aussi, et le plan est vérifié dans EPANET. Les conduites sont appariées par identifiant.</translation>
    </message>
    <message>
      <source>Budget (blank: every replacement that pays)</source>
      <translation>Budget (vide : tous les remplacements rentables)</translation>
    </message>
    <message>
      <source>With a budget, the plan is the set of pipes that saves most within it, whether each pays or not.</source>
      <translation>Avec un budget, le plan est l’ensemble de conduites qui économise le plus dans cette limite, que chacune soit rentable ou non.</translation>
    </message>
    <message>
      <source>Field with each pipe's bursts a year</source>
      <translation>Champ des casses par an de chaque conduite</translation>
    </message>
    <message>
      <source>For the whole pipe, not per km. Left blank, it is burst_year, as “Burst forecast” gives it.</source>
      <translation>Pour toute la conduite, non par km. S’il est vide, c’est burst_year, tel que le donne « Prévision des casses ».</translation>
    </message>
    <message>
      <source>The sizes to choose from: diameter_mm (inner), price (per metre) and, if needed, nominal_mm.</source>
      <translation>Les diamètres au choix : diameter_mm (intérieur), price (par mètre) et, au besoin, nominal_mm.</translation>
    </message>
    <message>
      <source>Treatments, such as linings</source>
      <translation>Traitements, tels que les chemisages</translation>
    </message>
    <message>
      <source>What else may be done to a pipe. Columns: name, price (per metre) or price_share (of replacing), life_years, burst_factor (the share of bursts that remains) and, if needed, materials, min_mm, max_mm, bore_loss_mm and hazen_c.</source>
      <translation>Les autres interventions possibles sur une conduite. Colonnes : name, price (par mètre) ou price_share (part du prix du remplacement), life_years, burst_factor (part des casses qui subsiste) et, au besoin, materials, min_mm, max_mm, bore_loss_mm et hazen_c.</translation>
    </message>
    <message>
      <source>No pipe is made narrower unless you give a model, and either this or a fire flow.</source>
      <translation>Aucun diamètre n’est réduit, sauf si vous fournissez un modèle, et cette valeur ou un débit d’incendie.</translation>
    </message>
    <message>
      <source>The pumps' own bill is what you would really pay less, with the pumps as they are set. The other two take it that the pumps are turned down to match the lower friction.</source>
      <translation>La facture des pompes est ce que vous paieriez réellement en moins, avec leurs réglages actuels. Les deux autres options supposent les pompes ralenties à la mesure du frottement réduit.</translation>
    </message>
    <message>
      <source>the pumps' own bill</source>
      <translation>la facture des pompes</translation>
    </message>
    <message>
      <source>Risk map</source>
      <translation>Carte des risques</translation>
    </message>
    <message>
      <source>Renewed model</source>
      <translation>Modèle renouvelé</translation>
    </message>
    <message>
      <source>Saving a year, estimated</source>
      <translation>Économie annuelle estimée</translation>
    </message>
    <message>
      <source>Saving a year, simulated</source>
      <translation>Économie annuelle simulée</translation>
    </message>
    <message>
      <source>Fall in the pumps' bill, a year</source>
      <translation>Baisse annuelle de la facture des pompes</translation>
    </message>
    <message>
      <source>Finds which pipes to replace or line first, with what size, for how much, and whether it pays.</source>
      <translation>Détermine quelles conduites remplacer ou chemiser en premier, à quel diamètre, pour quel coût, et si c’est rentable.</translation>
    </message>
    <message>
      <source>Give your mains with their bursts, best as the result of “Burst forecast”, and the cost of a repair. Each pipe is priced, and ranked by the repairs and outages that a new one avoids for each unit invested.</source>
      <translation>Fournissez vos conduites avec leurs casses, de préférence le résultat de « Prévision des casses », et le coût d’une réparation. Chaque conduite est chiffrée, et classée selon les réparations et les coupures qu’une neuve évite par unité investie.</translation>
    </message>
    <message>
      <source>Cost rules add the damage that a burst does where it happens, and make the work dearer there. Each pipe takes the best of replacing it and your treatments. It also gets its risk in money a year: to see that on a map, ask for the output “Risk map”.</source>
      <translation>Les règles de coût ajoutent les dommages que cause une casse là où elle survient, et y renchérissent les travaux. Chaque conduite reçoit la meilleure option entre son remplacement et vos traitements. Son risque est aussi chiffré en monnaie par an : pour le voir sur une carte, demandez la sortie « Carte des risques ».</translation>
    </message>
    <message>
      <source>With an EPANET model, energy counts too, and the renewed model is solved. No replacement takes a node under the minimum pressure, or a hydrant under its fire flow, or makes worse one that is already short.</source>
      <translation>Avec un modèle EPANET, l’énergie compte aussi, et le modèle renouvelé est calculé. Aucun remplacement ne fait passer un nœud sous la pression minimale ou un poteau sous son débit d’incendie, ni n’aggrave un déficit existant.</translation>
    </message>
    <message>
      <source>Fields read for bursts and outages: {fields}.</source>
      <translation>Champs lus pour les casses et les coupures : {fields}.</translation>
    </message>
    <message>
      <source>No model was given, so no renewed model is written.</source>
      <translation>Aucun modèle n’est fourni : aucun modèle renouvelé n’est écrit.</translation>
    </message>
    <message>
      <source>No burst has a cost, so no risk map is written.</source>
      <translation>Aucune casse n’a de coût : aucune carte des risques n’est écrite.</translation>
    </message>
    <message>
      <source>Cost of one burst (money)</source>
      <translation>Coût d’une casse (monnaie)</translation>
    </message>
    <message>
      <source>Years between bursts</source>
      <translation>Années entre deux casses</translation>
    </message>
    <message>
      <source>Today's bursts are a risk of {risk} a year, of which the plan removes {share}.</source>
      <translation>Les casses actuelles représentent un risque de {risk} par an, dont le plan élimine {share}.</translation>
    </message>
    <message>
      <source>Today's bursts are a risk of {risk} a year.</source>
      <translation>Les casses actuelles représentent un risque de {risk} par an.</translation>
    </message>
    <message>
      <source>Pipes to inspect, because a burst is unlikely but would cost {cost} or more: {count}, {length} in all.</source>
      <translation>Conduites à inspecter, car une casse y est peu probable mais coûterait {cost} ou plus : {count}, soit {length}.</translation>
    </message>
    <message>
      <source>Their record cannot warn of a burst, and waiting for one would be dear. Survey their condition, and test the valves that would shut them off. The greatest risk comes first.</source>
      <translation>Leur historique ne peut pas annoncer une casse, et l’attendre coûterait cher. Faites un diagnostic de leur état, et essayez les vannes qui les isoleraient. Le plus grand risque vient en premier.</translation>
    </message>
    <message>
      <source>The pipes at greatest risk</source>
      <translation>Les conduites les plus à risque</translation>
    </message>
    <message>
      <source>Pipes to inspect</source>
      <translation>Conduites à inspecter</translation>
    </message>
    <message>
      <source>Bursts (per 100 km a year)</source>
      <translation>Casses (par 100 km et par an)</translation>
    </message>
    <message>
      <source>The length of main, in {unit}, by how often it bursts and by what one burst costs. Renew from the top right. The two lowest rows of the dearest column are for inspection.</source>
      <translation>Le linéaire de conduites, en {unit}, selon la fréquence des casses et le coût d’une casse. Renouvelez en partant du haut à droite. Les deux lignes du bas de la colonne la plus coûteuse sont à inspecter.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Règle</translation>
    </message>
    <message>
      <source>Where several rules apply to a pipe, burst costs add up and price factors multiply.</source>
      <translation>Si plusieurs règles s’appliquent à une conduite, les coûts de casse s’additionnent et les coefficients de prix se multiplient.</translation>
    </message>
    <message>
      <source>In the plan (km)</source>
      <translation>Dans le plan (km)</translation>
    </message>
    <message>
      <source>Each pipe takes the option of least yearly cost, with the bursts and the friction that it leaves.</source>
      <translation>Chaque conduite reçoit l’option au plus faible coût annuel, compte tenu des casses et du frottement qui subsistent.</translation>
    </message>
    <message>
      <source>The plan by treatment</source>
      <translation>Le plan par traitement</translation>
    </message>
    <message>
      <source>Price, or share of replacing</source>
      <translation>Prix, ou part du remplacement</translation>
    </message>
    <message>
      <source>Diameter lost (mm)</source>
      <translation>Perte de diamètre (mm)</translation>
    </message>
    <message>
      <source>Treatments</source>
      <translation>Traitements</translation>
    </message>
    <message>
      <source>Mains that it suits (km)</source>
      <translation>Conduites éligibles (km)</translation>
    </message>
    <message>
      <source>Renew: it pays</source>
      <translation>À renouveler : rentable</translation>
    </message>
    <message>
      <source>Line or treat: it pays</source>
      <translation>À chemiser ou traiter : rentable</translation>
    </message>
    <message>
      <source>Renew: in the budget, but does not pay</source>
      <translation>À renouveler : dans le budget, non rentable</translation>
    </message>
    <message>
      <source>Line or treat: in the budget, but does not pay</source>
      <translation>À chemiser ou traiter : dans le budget, non rentable</translation>
    </message>
    <message>
      <source>Left out to protect pressures</source>
      <translation>Écartée pour préserver les pressions</translation>
    </message>
    <message>
      <source>Not in the plan, but due within 30 years</source>
      <translation>Hors plan, mais à échéance d’ici 30 ans</translation>
    </message>
    <message>
      <source>Assessed, not in the plan</source>
      <translation>Évaluée, hors plan</translation>
    </message>
    <message>
      <source>Other pipes</source>
      <translation>Autres conduites</translation>
    </message>
    <message>
      <source>Inspect: a burst is unlikely, but very costly</source>
      <translation>À inspecter : casse peu probable, mais très coûteuse</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>Le plan</translation>
    </message>
    <message>
      <source>Pipes to renew</source>
      <translation>Conduites à renouveler</translation>
    </message>
    <message>
      <source>Cash saved a year</source>
      <translation>Dépenses évitées par an</translation>
    </message>
    <message>
      <source>Value of the outages avoided, a year</source>
      <translation>Valeur des coupures évitées, par an</translation>
    </message>
    <message>
      <source>Net present value</source>
      <translation>Valeur actuelle nette</translation>
    </message>
    <message>
      <source>By saving for each unit invested.</source>
      <translation>Selon l’économie par unité investie.</translation>
    </message>
    <message>
      <source>Each job costs {cost} more, which payback and value count.</source>
      <translation>Chaque chantier coûte {cost} de plus, dont tiennent compte le temps de retour et la valeur actuelle nette.</translation>
    </message>
    <message>
      <source>Energy of the model's pumps (kWh a year)</source>
      <translation>Énergie des pompes du modèle (kWh par an)</translation>
    </message>
    <message>
      <source>Cost of that energy, a year</source>
      <translation>Coût annuel de cette énergie</translation>
    </message>
    <message>
      <source>Repairs of the renewed pipes, a year</source>
      <translation>Réparations des conduites renouvelées, par an</translation>
    </message>
    <message>
      <source>Lowest pressure at a node with demand (m)</source>
      <translation>Pression la plus basse à un nœud avec demande (m)</translation>
    </message>
    <message>
      <source>The renewed model, solved</source>
      <translation>Le modèle renouvelé, calculé</translation>
    </message>
    <message>
      <source>Renewed</source>
      <translation>Renouvelé</translation>
    </message>
    <message>
      <source>Pipes in order of rank</source>
      <translation>Conduites par rang</translation>
    </message>
    <message>
      <source>Saving needed to pay</source>
      <translation>Seuil de rentabilité</translation>
    </message>
    <message>
      <source>The plan, estimated</source>
      <translation>Le plan, estimé</translation>
    </message>
    <message>
      <source>The plan, simulated</source>
      <translation>Le plan, simulé</translation>
    </message>
    <message>
      <source>A pipe pays where the curve climbs faster than the dashed line.</source>
      <translation>Une conduite est rentable là où la courbe monte plus vite que la ligne en tirets.</translation>
    </message>
    <message>
      <source>Saving against investment</source>
      <translation>Économie selon l’investissement</translation>
    </message>
    <message>
      <source>none: every replacement that pays</source>
      <translation>aucun : tous les remplacements rentables</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Minimum diameter (mm)</source>
      <translation>Diamètre minimal (mm)</translation>
    </message>
    <message>
      <source>Narrower pipes</source>
      <translation>Réduction de diamètre</translation>
    </message>
    <message>
      <source>allowed</source>
      <translation>autorisée</translation>
    </message>
    <message>
      <source>never</source>
      <translation>jamais</translation>
    </message>
    <message>
      <source>{days}; the tanks do not repeat, and the energy left in them counts</source>
      <translation>{days} ; les réservoirs ne retrouvent pas leur niveau, et l’énergie qui y reste compte</translation>
    </message>
    <message>
      <source>Days run for the pumps' bill</source>
      <translation>Jours simulés pour la facture des pompes</translation>
    </message>
    <message>
      <source>Noise in the fall of that bill, a year</source>
      <translation>Incertitude sur la baisse de cette facture, par an</translation>
    </message>
    <message>
      <source>No pipe is selected for renewal.</source>
      <translation>Aucune conduite n’est retenue pour le renouvellement.</translation>
    </message>
    <message>
      <source>Pipes to renew: {count}, {length} in all, for {investment}.</source>
      <translation>Conduites à renouveler : {count}, soit {length}, pour {investment}.</translation>
    </message>
    <message>
      <source>Of that length, {length} is lined or treated, not replaced.</source>
      <translation>Sur ce linéaire, le chemisage ou un autre traitement tient lieu de remplacement pour {length}.</translation>
    </message>
    <message>
      <source>The pumps' bill falls by {billed} a year.</source>
      <translation>La facture des pompes baisse de {billed} par an.</translation>
    </message>
    <message>
      <source>The pumps' bill rises by {rise} a year.</source>
      <translation>La facture des pompes augmente de {rise} par an.</translation>
    </message>
    <message>
      <source>The model has no pumps, so it shows no bill that would fall.</source>
      <translation>Le modèle n’a pas de pompes : il ne montre donc aucune facture en baisse.</translation>
    </message>
    <message>
      <source>The plan avoids {repairs} a year in repairs and {damage} in damage.</source>
      <translation>Le plan évite {repairs} de réparations et {damage} de dommages par an.</translation>
    </message>
    <message>
      <source>The plan avoids {repairs} a year in repairs.</source>
      <translation>Le plan évite {repairs} de réparations par an.</translation>
    </message>
    <message>
      <source>It saves {cash} a year in cash. It also spares customers outages that are valued at {outages} a year, which is no cash to the utility.</source>
      <translation>Il évite {cash} de dépenses par an. Il épargne aussi aux abonnés des coupures évaluées à {outages} par an, ce qui n’est pas un gain de trésorerie pour le service des eaux.</translation>
    </message>
    <message>
      <source>In all, it saves {saving} a year.</source>
      <translation>Au total, il économise {saving} par an.</translation>
    </message>
    <message>
      <source>Bursts avoided: {avoided} a year, of {all} on all the pipes.</source>
      <translation>Casses évitées : {avoided} par an, sur {all} pour l’ensemble des conduites.</translation>
    </message>
    <message>
      <source>The plan pays if the reservoirs are pumping stations that can be turned down: its net present value is then {npv}, and its payback {years} years.</source>
      <translation>Le plan est rentable si les bâches sont des stations de pompage qui peuvent être ralenties : sa valeur actuelle nette est alors de {npv}, et son temps de retour de {years} ans.</translation>
    </message>
    <message>
      <source>The plan pays: its net present value is {npv}, and its payback {years} years.</source>
      <translation>Le plan est rentable : sa valeur actuelle nette est de {npv}, et son temps de retour de {years} ans.</translation>
    </message>
    <message>
      <source>The plan does not pay: its net present value is {npv}, and its payback {years} years.</source>
      <translation>Le plan n’est pas rentable : sa valeur actuelle nette est de {npv}, et son temps de retour de {years} ans.</translation>
    </message>
    <message>
      <source>The plan does not pay: it saves nothing, and its net present value is {npv}.</source>
      <translation>Le plan n’est pas rentable : il n’économise rien, et sa valeur actuelle nette est de {npv}.</translation>
    </message>
    <message>
      <source>On cash alone, without the outages, its net present value is {npv}.</source>
      <translation>Sur les seules dépenses, hors coupures, sa valeur actuelle nette est de {npv}.</translation>
    </message>
    <message>
      <source>The plan pays at today's flows, with a net present value of {npv}, but not as simulated.</source>
      <translation>Le plan est rentable aux débits actuels, avec une valeur actuelle nette de {npv}, mais pas en simulation.</translation>
    </message>
    <message>
      <source>Friction falls by {friction} a year. So {more} more would be saved if the pumps were turned down to follow their setpoint curves.</source>
      <translation>Le frottement baisse de {friction} par an. On économiserait donc {more} de plus en ralentissant les pompes pour suivre leurs courbes de consigne.</translation>
    </message>
    <message>
      <source>Pipes that are in the plan only because the budget allows it, and do not pay: {count}, for {investment}. Leave the budget blank to keep only those that pay.</source>
      <translation>Conduites non rentables, retenues seulement parce que le budget le permet : {count}, pour {investment}. Laissez le budget vide pour ne garder que les rentables.</translation>
    </message>
    <message>
      <source>Pipes that already pay, but do not fit in the budget: {count}, {length} in all, for {investment}.</source>
      <translation>Conduites déjà rentables, mais hors budget : {count}, soit {length}, pour {investment}.</translation>
    </message>
    <message>
      <source>Other pipes that are due by {year}, as their bursts rise: {count}, {length} in all.</source>
      <translation>Autres conduites à échéance d’ici {year}, leurs casses augmentant : {count}, soit {length}.</translation>
    </message>
    <message>
      <source>No replacement from this catalogue would save anything.</source>
      <translation>Aucun remplacement tiré de ce catalogue n’apporterait d’économie.</translation>
    </message>
    <message>
      <source>Some pipes promise a saving, but the model, solved with them, does not give it: the pumps turn less friction into more pressure or more flow.</source>
      <translation>Certaines conduites promettent une économie, que le modèle calculé avec elles ne donne pas : les pompes convertissent la baisse du frottement en pression ou en débit.</translation>
    </message>
    <message>
      <source>The replacements that would be chosen do not keep the pressures.</source>
      <translation>Les remplacements qui seraient retenus ne maintiennent pas les pressions.</translation>
    </message>
    <message>
      <source>The budget of {budget} buys none: the cheapest replacement that saves anything costs {cost}.</source>
      <translation>Le budget de {budget} n’en finance aucune : le moins cher des remplacements qui économisent coûte {cost}.</translation>
    </message>
    <message>
      <source>No replacement pays for itself yet: the best would take {years} years, before interest. Give a budget to see where it would save most.</source>
      <translation>Aucun remplacement n’est encore rentable : le meilleur s’amortirait en {years} ans, hors intérêts. Indiquez un budget pour voir où il économiserait le plus.</translation>
    </message>
    <message>
      <source>No replacement pays for itself: the best would take {years} years, before interest. Friction alone seldom pays for a new pipe. Add bursts and the cost of a repair, or give a budget to see where it would save most.</source>
      <translation>Aucun remplacement n’est rentable : le meilleur s’amortirait en {years} ans, hors intérêts. Le frottement seul paie rarement une conduite neuve. Ajoutez les casses et le coût d’une réparation, ou indiquez un budget pour voir où il économiserait le plus.</translation>
    </message>
    <message>
      <source>No size in the catalogue is rated for the pressure in the pipes that were assessed.</source>
      <translation>Aucun tuyau du catalogue ne tient la pression des conduites évaluées.</translation>
    </message>
    <message>
      <source>No pipe has repairs or outages to avoid.</source>
      <translation>Aucune conduite n’a de réparations ni de coupures à éviter.</translation>
    </message>
    <message>
      <source>No new pipe would lower the pumps' bill by enough to matter, and none has repairs to avoid.</source>
      <translation>Aucune conduite neuve ne réduirait sensiblement la facture des pompes, et aucune n’a de réparations à éviter.</translation>
    </message>
    <message>
      <source>No pipe loses more head than is economic, and none has repairs to avoid.</source>
      <translation>Aucune conduite ne dépasse la perte de charge économique, et aucune n’a de réparations à éviter.</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Scénarios</translation>
    </message>
    <message>
      <source>Pipes by share of scenarios as a candidate</source>
      <translation>Conduites selon la part des scénarios où elles sont candidates</translation>
    </message>
    <message>
      <source>Leak share at which J falls to J0 (0–1)</source>
      <translation>Part de fuites qui ramène J à J0 (0–1)</translation>
    </message>
    <message>
      <source>Sensitivity of the economic friction</source>
      <translation>Sensibilité du frottement économique</translation>
    </message>
    <message>
      <source>Shows which candidates for renewal stay candidates when the assumptions change.</source>
      <translation>Montre quelles candidates au renouvellement le restent quand les hypothèses changent.</translation>
    </message>
    <message>
      <source>Energy price, hours, pumping efficiency, pipe price, installation factor, price exponent, pipe life, friction factor, demand and leakage are changed one at a time. Dark red pipes are candidates in every scenario, and dark blue ones in none: those decisions are safe.</source>
      <translation>Prix de l’énergie, heures, rendement du pompage, prix des tuyaux, coefficient de pose, exposant du prix, durée de vie, coefficient de frottement, demande et fuites varient un à un. Les conduites rouge foncé sont candidates dans tous les scénarios, et les bleu foncé dans aucun : ces décisions sont sûres.</translation>
    </message>
    <message>
      <source>The leak target is the leak share at which the network's J falls to J0. The model is solved about ten times, for the scenarios that change its flows.</source>
      <translation>L’objectif de fuites est la part de fuites qui ramène le J du réseau à J0. Le modèle est calculé une dizaine de fois, pour les scénarios qui modifient ses débits.</translation>
    </message>
    <message>
      <source>Never a candidate</source>
      <translation>Jamais candidate</translation>
    </message>
    <message>
      <source>Candidate in up to half of the scenarios</source>
      <translation>Candidate dans au plus la moitié des scénarios</translation>
    </message>
    <message>
      <source>Candidate in most scenarios</source>
      <translation>Candidate dans la plupart des scénarios</translation>
    </message>
    <message>
      <source>Candidate in every scenario</source>
      <translation>Candidate dans tous les scénarios</translation>
    </message>
    <message>
      <source>There is no economic gradient J0 with these settings, so there is nothing to vary.</source>
      <translation>Avec ces réglages, il n’y a pas de gradient économique J0, donc rien à faire varier.</translation>
    </message>
    <message>
      <source>J0 across the scenarios (m/km)</source>
      <translation>J0 selon les scénarios (m/km)</translation>
    </message>
    <message>
      <source>Candidates in every scenario</source>
      <translation>Candidates dans tous les scénarios</translation>
    </message>
    <message>
      <source>Candidates in some scenarios</source>
      <translation>Candidates dans certains scénarios</translation>
    </message>
    <message>
      <source>Leak target</source>
      <translation>Objectif de fuites</translation>
    </message>
    <message>
      <source>What moves J0</source>
      <translation>Ce qui fait varier J0</translation>
    </message>
    <message>
      <source>What moves the candidates</source>
      <translation>Ce qui fait varier les candidates</translation>
    </message>
    <message>
      <source>Today J = {j} and J0 = {j0}. Each assumption was changed in turn; scenarios, today's among them: {count}.</source>
      <translation>Aujourd’hui, J = {j} et J0 = {j0}. Chaque hypothèse a été modifiée tour à tour ; scénarios, dont l’actuel : {count}.</translation>
    </message>
    <message>
      <source>Pipes that are candidates in every scenario: {sure} ({sure_length}). In none: {never}. For the rest, {doubtful} ({doubtful_length}), the verdict depends on the assumptions.</source>
      <translation>Conduites candidates dans tous les scénarios : {sure} ({sure_length}). Dans aucun : {never}. Pour les autres, {doubtful} ({doubtful_length}), le verdict dépend des hypothèses.</translation>
    </message>
    <message>
      <source>Over the ranges tried, “{name}” moves the candidates most.</source>
      <translation>Sur les plages testées, c’est « {name} » qui fait le plus varier les candidates.</translation>
    </message>
    <message>
      <source>J is within J0 at today's leak share, {share}, so friction calls for no leak control.</source>
      <translation>J ne dépasse pas J0 avec la part de fuites actuelle, {share} : le frottement n’impose pas de réduire les fuites.</translation>
    </message>
    <message>
      <source>Cutting leakage from {share} to {target} of the water would bring J down to J0.</source>
      <translation>Réduire les fuites de {share} à {target} de l’eau ramènerait J à J0.</translation>
    </message>
    <message>
      <source>Leak control alone cannot bring J down to J0: the model has no leaks. If its demands include leakage, give the leak share.</source>
      <translation>La seule réduction des fuites ne peut pas ramener J à J0 : le modèle n’a pas de fuites. Si ses demandes en comprennent, indiquez la part de fuites.</translation>
    </message>
    <message>
      <source>No leak share was found at which J falls to J0.</source>
      <translation>Aucune part de fuites ramenant J à J0 n’a été trouvée.</translation>
    </message>
    <message>
      <source>Leak control alone cannot bring J down to J0: with no leaks at all, J = {j} and J0 = {j0}.</source>
      <translation>La seule réduction des fuites ne peut pas ramener J à J0 : sans aucune fuite, J = {j} et J0 = {j0}.</translation>
    </message>
    <message>
      <source>{name}, {low} to {high}</source>
      <translation>{name}, de {low} à {high}</translation>
    </message>
    <message>
      <source>Low value</source>
      <translation>Valeur basse</translation>
    </message>
    <message>
      <source>High value</source>
      <translation>Valeur haute</translation>
    </message>
    <message>
      <source>One assumption changes at a time.</source>
      <translation>Une seule hypothèse change à la fois.</translation>
    </message>
    <message>
      <source>Some curves coincide: a dearer kWh and more hours, for one, act alike.</source>
      <translation>Certaines courbes se confondent : un kWh plus cher et davantage d’heures, par exemple, ont le même effet.</translation>
    </message>
    <message>
      <source>Change from today's value (%)</source>
      <translation>Écart à la valeur actuelle (%)</translation>
    </message>
    <message>
      <source>J0 against each cost assumption</source>
      <translation>J0 selon chaque hypothèse de coût</translation>
    </message>
    <message>
      <source>Candidates against each cost assumption</source>
      <translation>Candidates selon chaque hypothèse de coût</translation>
    </message>
    <message>
      <source>J and J0 against demand</source>
      <translation>J et J0 selon la demande</translation>
    </message>
    <message>
      <source>Demand (% of today's)</source>
      <translation>Demande (% de l’actuelle)</translation>
    </message>
    <message>
      <source>J and J0 against leakage</source>
      <translation>J et J0 selon les fuites</translation>
    </message>
    <message>
      <source>Leak share (%)</source>
      <translation>Part de fuites (%)</translation>
    </message>
    <message>
      <source>By the share of scenarios in which they are candidates, then by the cost of their friction.</source>
      <translation>Selon la part des scénarios où elles sont candidates, puis le coût de leur frottement.</translation>
    </message>
    <message>
      <source>Safest candidates</source>
      <translation>Candidates les plus sûres</translation>
    </message>
    <message>
      <source>Tanks and their controls</source>
      <translation>Réservoirs et leurs commandes</translation>
    </message>
    <message>
      <source>Shut them off only to study the network as it would be if the stations fed it directly.</source>
      <translation>Ne les isolez que pour étudier le réseau tel qu’il serait si les stations l’alimentaient directement.</translation>
    </message>
    <message>
      <source>Sources (ids, with commas; blank: every reservoir)</source>
      <translation>Sources (identifiants séparés par des virgules ; vide : toutes les bâches)</translation>
    </message>
    <message>
      <source>Reservoirs and tanks. For a pumping station, name its reservoir. Those not named are shut off.</source>
      <translation>Bâches et réservoirs. Pour une station de pompage, désignez sa bâche. Ceux qui ne sont pas désignés sont isolés.</translation>
    </message>
    <message>
      <source>Table of stations, for the cheapest split</source>
      <translation>Table des stations, pour la répartition la moins chère</translation>
    </message>
    <message>
      <source>Columns: source_id and any of min_lps, max_lps, suction_m, efficiency, price and water_cost (per m³).</source>
      <translation>Colonnes : source_id et, au choix, min_lps, max_lps, suction_m, efficiency, price et water_cost (par m³).</translation>
    </message>
    <message>
      <source>Price of a variable-speed drive (per kW)</source>
      <translation>Prix d’un variateur de vitesse (par kW)</translation>
    </message>
    <message>
      <source>Installed, with its sensor and controls, for each kW of the pump. Blank: no payback is given.</source>
      <translation>Posé, avec capteur et automatisme, par kW de pompe. Vide : pas de temps de retour.</translation>
    </message>
    <message>
      <source>Demand factors (such as 0.5, 1, 1.5)</source>
      <translation>Coefficients de demande (par exemple 0,5; 1; 1,5)</translation>
    </message>
    <message>
      <source>Each multiplies the base demands. Blank: the hours of the first day, or 0.25 to 2 for a steady model.</source>
      <translation>Chacun multiplie les demandes de base. Vide : les heures du premier jour, ou de 0,25 à 2 en régime permanent.</translation>
    </message>
    <message>
      <source>Method for the split</source>
      <translation>Méthode de répartition</translation>
    </message>
    <message>
      <source>The gradient method is the quickest. With one source they are all the same.</source>
      <translation>La méthode du gradient est la plus rapide. Avec une seule source, toutes se valent.</translation>
    </message>
    <message>
      <source>Fixed shares (such as 0.7, 0.3; blank: equal)</source>
      <translation>Parts fixes (par exemple 0,7; 0,3 – vide : égales)</translation>
    </message>
    <message>
      <source>For the method “fixed shares”, in the order of the sources. In each zone they add up to 1.</source>
      <translation>Pour la méthode « parts fixes », dans l’ordre des sources. Dans chaque zone, leur somme fait 1.</translation>
    </message>
    <message>
      <source>Step of the grid (0–1)</source>
      <translation>Pas de la grille (0–1)</translation>
    </message>
    <message>
      <source>Sources and their setpoint curves</source>
      <translation>Sources et leurs courbes de consigne</translation>
    </message>
    <message>
      <source>Critical nodes</source>
      <translation>Nœuds critiques</translation>
    </message>
    <message>
      <source>Pipes by zone</source>
      <translation>Conduites par zone</translation>
    </message>
    <message>
      <source>Model that runs on the curves</source>
      <translation>Modèle piloté par les courbes</translation>
    </message>
    <message>
      <source>Hydraulic solves</source>
      <translation>Calculs hydrauliques</translation>
    </message>
    <message>
      <source>Energy saved (kWh a year)</source>
      <translation>Énergie économisée (kWh par an)</translation>
    </message>
    <message>
      <source>Bill on the curves (money a year)</source>
      <translation>Facture avec les courbes (monnaie par an)</translation>
    </message>
    <message>
      <source>Payback of the drives (years)</source>
      <translation>Temps de retour des variateurs (ans)</translation>
    </message>
    <message>
      <source>Setpoint curves</source>
      <translation>Courbes de consigne</translation>
    </message>
    <message>
      <source>Finds the head that each pumping station must give at each flow, and no more.</source>
      <translation>Détermine la charge que chaque station de pompage doit fournir à chaque débit, sans plus.</translation>
    </message>
    <message>
      <source>Without tanks, a station on its setpoint curve keeps the worst node at just the minimum pressure (León-Celi et al., 2016). With several stations, the demand is split between them so as to take the least energy or, with a table of stations, the least money.</source>
      <translation>Sans réservoirs, une station qui suit sa courbe de consigne maintient le nœud le plus défavorisé juste à la pression minimale (León-Celi et al., 2016). Avec plusieurs stations, la demande est répartie entre elles de façon à minimiser l’énergie ou, avec une table des stations, le coût.</translation>
    </message>
    <message>
      <source>Where there are tanks, they stay, with their controls. Each station then gets the speed that gives the lowest bill while pressures and tank reserves hold, which may be today's.</source>
      <translation>S’il y a des réservoirs, ils sont conservés, avec leurs commandes. Chaque station reçoit alors la vitesse qui donne la facture la plus basse en respectant les pressions et les réserves ; ce peut être sa vitesse actuelle.</translation>
    </message>
    <message>
      <source>The report has a sheet for each station, names any new equipment, and says whether drives pay.</source>
      <translation>Le rapport comporte une fiche par station, cite les équipements à ajouter et indique si des variateurs sont rentables.</translation>
    </message>
    <message>
      <source>“{text}” in {name} is not a clear list of numbers. Type it as 0.5, 1, 1.5 or as 0,5; 1; 1,5.</source>
      <translation>« {text} », dans {name}, n’est pas une liste de nombres claire. Saisissez-la sous la forme 0,5; 1; 1,5 ou 0.5, 1, 1.5.</translation>
    </message>
    <message>
      <source>Flow Q (L/s)</source>
      <translation>Débit Q (L/s)</translation>
    </message>
    <message>
      <source>Pump head H (m)</source>
      <translation>Hauteur manométrique H (m)</translation>
    </message>
    <message>
      <source>{source} today</source>
      <translation>{source} aujourd’hui</translation>
    </message>
    <message>
      <source>The head above its suction level that each source must give at each flow. Below 0, it needs no pump.</source>
      <translation>La hauteur que chaque source doit fournir au-dessus de son niveau d’aspiration, à chaque débit. Sous 0, aucune pompe n’est nécessaire.</translation>
    </message>
    <message>
      <source>The large dots are where the model's pumps work today.</source>
      <translation>Les gros points sont les points de fonctionnement actuels des pompes du modèle.</translation>
    </message>
    <message>
      <source>Setpoint curve</source>
      <translation>Courbe de consigne</translation>
    </message>
    <message>
      <source>The head above the suction level. Below 0, no pump is needed.</source>
      <translation>La hauteur au-dessus du niveau d’aspiration. Sous 0, aucune pompe n’est nécessaire.</translation>
    </message>
    <message>
      <source>The pumps can follow the setpoint curve wherever it lies under their curve at full speed. The gap up to today's points is head that is paid for and not needed.</source>
      <translation>Les pompes peuvent suivre la courbe de consigne partout où elle passe sous leur courbe à pleine vitesse. L’écart jusqu’aux points actuels est une charge payée inutilement.</translation>
    </message>
    <message>
      <source>Setpoint curve of {source}</source>
      <translation>Courbe de consigne de {source}</translation>
    </message>
    <message>
      <source>{count} pumps</source>
      <translation>{count} pompes</translation>
    </message>
    <message>
      <source>{pumps} at {speed}</source>
      <translation>{pumps} à {speed}</translation>
    </message>
    <message>
      <source>Shares against demand</source>
      <translation>Parts selon la demande</translation>
    </message>
    <message>
      <source>Total supply (L/s)</source>
      <translation>Débit total fourni (L/s)</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>Part (%)</translation>
    </message>
    <message>
      <source>The model has no pump here, so the gauge is taken to stand at the suction level.</source>
      <translation>Le modèle n’a pas de pompe ici : le manomètre est supposé placé au niveau d’aspiration.</translation>
    </message>
    <message>
      <source>The gauge is at node {node}, at the elevation that the model gives it.</source>
      <translation>Le manomètre est au nœud {node}, à la cote que lui donne le modèle.</translation>
    </message>
    <message>
      <source>New equipment: {needs}.</source>
      <translation>Équipements à ajouter : {needs}.</translation>
    </message>
    <message>
      <source>Sheet for station {source}</source>
      <translation>Fiche de la station {source}</translation>
    </message>
    <message>
      <source>Pumped source, sized by its share</source>
      <translation>Source pompée, taille selon sa part</translation>
    </message>
    <message>
      <source>Source that needs no pump</source>
      <translation>Source sans besoin de pompe</translation>
    </message>
    <message>
      <source>Source that is not used</source>
      <translation>Source non utilisée</translation>
    </message>
    <message>
      <source>Critical node in half of the stages or more</source>
      <translation>Nœud critique dans au moins la moitié des paliers</translation>
    </message>
    <message>
      <source>Critical node in fewer stages</source>
      <translation>Nœud critique dans moins de paliers</translation>
    </message>
    <message>
      <source>Pipe fed by the sources</source>
      <translation>Conduite alimentée par les sources</translation>
    </message>
    <message>
      <source>Pipe closed or left out</source>
      <translation>Conduite fermée ou écartée</translation>
    </message>
    <message>
      <source>Bill today, a year</source>
      <translation>Facture annuelle actuelle</translation>
    </message>
    <message>
      <source>Bill on the curves, a year</source>
      <translation>Facture annuelle avec les courbes</translation>
    </message>
    <message>
      <source>Energy saved a year</source>
      <translation>Énergie économisée par an</translation>
    </message>
    <message>
      <source>Price of the drives</source>
      <translation>Prix des variateurs</translation>
    </message>
    <message>
      <source>Peak hydraulic power</source>
      <translation>Puissance hydraulique de pointe</translation>
    </message>
    <message>
      <source>Stages</source>
      <translation>Paliers</translation>
    </message>
    <message>
      <source>the least energy</source>
      <translation>énergie minimale</translation>
    </message>
    <message>
      <source>the least cost, by {table}</source>
      <translation>coût minimal, selon {table}</translation>
    </message>
    <message>
      <source>the hours of the model's first day</source>
      <translation>les heures du premier jour du modèle</translation>
    </message>
    <message>
      <source>base demands times a factor</source>
      <translation>demandes de base multipliées par un coefficient</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>Split between sources</source>
      <translation>Répartition entre les sources</translation>
    </message>
    <message>
      <source>Energy price, where a station has none</source>
      <translation>Prix de l’énergie, si la station n’en a pas</translation>
    </message>
    <message>
      <source>Efficiency, where a station has none</source>
      <translation>Rendement, si la station n’en a pas</translation>
    </message>
    <message>
      <source>Pumps with an efficiency curve</source>
      <translation>Pompes avec courbe de rendement</translation>
    </message>
    <message>
      <source>Drives</source>
      <translation>Variateurs</translation>
    </message>
    <message>
      <source>one for each pump that runs; 97 % efficient at full load, 86 % at an eighth</source>
      <translation>un par pompe en marche ; rendement de 97 % à pleine charge, 86 % au huitième</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Économie</translation>
    </message>
    <message>
      <source>over the model's first day, with the losses of the drives</source>
      <translation>sur le premier jour du modèle, pertes des variateurs comprises</translation>
    </message>
    <message>
      <source>H is the head above the suction level in {head}, and Q the flow in {flow}.</source>
      <translation>H est la hauteur au-dessus du niveau d’aspiration en {head}, et Q le débit en {flow}.</translation>
    </message>
    <message>
      <source>Fitted curve</source>
      <translation>Courbe ajustée</translation>
    </message>
    <message>
      <source>Put the pressure sensor at node {node}, which most often has the lowest pressure.</source>
      <translation>Placez le capteur de pression au nœud {node}, qui a le plus souvent la pression la plus basse.</translation>
    </message>
    <message>
      <source>The first rows. The table of curves has them all.</source>
      <translation>Les premières lignes. La table des courbes les contient toutes.</translation>
    </message>
    <message>
      <source>Today no customer has less than {pressure}.</source>
      <translation>Aujourd’hui, aucun abonné n’a moins de {pressure}.</translation>
    </message>
    <message>
      <source>That leaves aside the nodes that valves keep lower whatever the sources do: see the warnings.</source>
      <translation>Cela exclut les nœuds que des vannes maintiennent plus bas quoi que fassent les sources : voir les avertissements.</translation>
    </message>
    <message>
      <source>The curves cannot fairly be compared with today's operation: see the warnings.</source>
      <translation>Les courbes ne sont pas vraiment comparables au fonctionnement actuel : voir les avertissements.</translation>
    </message>
    <message>
      <source>Supply costs {today} a year today and would cost {curves} on the curves: no saving.</source>
      <translation>L’alimentation coûte aujourd’hui {today} par an et coûterait {curves} avec les courbes : aucune économie.</translation>
    </message>
    <message>
      <source>Supply costs {today} a year today and would cost {curves} on the curves: a saving of {saving}, before the price of variable-speed drives and their controls.</source>
      <translation>L’alimentation coûte aujourd’hui {today} par an et coûterait {curves} avec les courbes : une économie de {saving}, hors prix des variateurs de vitesse et de leur automatisme.</translation>
    </message>
    <message>
      <source>Drives alone will not bring that saving, so no payback is given. New or larger pumps are needed at: {ids}.</source>
      <translation>Des variateurs seuls n’apporteront pas cette économie : aucun temps de retour n’est donné. Il faut des pompes neuves ou plus grosses à : {ids}.</translation>
    </message>
    <message>
      <source>The saving rests on new equipment, whose price is not counted: {needs}.</source>
      <translation>L’économie suppose de nouveaux équipements, dont le prix n’est pas compté : {needs}.</translation>
    </message>
    <message>
      <source>Today's operation and the curves do not give quite the same service: see the warnings.</source>
      <translation>Le fonctionnement actuel et les courbes ne rendent pas tout à fait le même service : voir les avertissements.</translation>
    </message>
    <message>
      <source>It takes drives for {power} kW. Give their price per kW to see the payback.</source>
      <translation>Il faut {power} kW de variateurs. Indiquez leur prix par kW pour voir le temps de retour.</translation>
    </message>
    <message>
      <source>Drives for {power} kW cost {price} and would take {years} years to pay back, which is longer than they are likely to last.</source>
      <translation>Les variateurs, pour {power} kW, coûtent {price} et s’amortiraient en {years} ans, plus que leur durée de vie probable.</translation>
    </message>
    <message>
      <source>Drives for {power} kW cost {price} and pay back in {years} years.</source>
      <translation>Les variateurs, pour {power} kW, coûtent {price} et s’amortissent en {years} ans.</translation>
    </message>
    <message>
      <source>For pressure-reducing valves, and for what gravity feeds, use “Pressure management” (pressure).</source>
      <translation>Pour les réducteurs de pression, et pour ce qui est alimenté par gravité, utilisez « Gestion de la pression » (pressure).</translation>
    </message>
    <message>
      <source>In {share} of the stages the head is set by {node}, which has no demand but must stay out of vacuum, and not by the minimum pressure of {pressure}.</source>
      <translation>Dans {share} des paliers, la charge est fixée par {node}, sans demande mais à garder hors dépression, et non par la pression minimale de {pressure}.</translation>
    </message>
    <message>
      <source>On these curves the worst node has just the minimum pressure, {pressure}. Most often it is {node}, in {share} of the stages.</source>
      <translation>Sur ces courbes, le nœud le plus défavorisé a juste la pression minimale, {pressure}. C’est le plus souvent {node}, dans {share} des paliers.</translation>
    </message>
    <message>
      <source>{source} gives {share} of the water: up to {flow}, with up to {head} of pump head.</source>
      <translation>{source} fournit {share} de l’eau : jusqu’à {flow}, sous une HMT allant jusqu’à {head}.</translation>
    </message>
    <message>
      <source>No pump is needed, as the water level is high enough, at: {ids}. If such a reservoir stands for the outlet of pumps, give their suction level in a table of stations.</source>
      <translation>Aucune pompe n’est nécessaire, le niveau d’eau étant assez haut, à : {ids}. Si une telle bâche représente un refoulement de pompes, indiquez leur niveau d’aspiration dans une table des stations.</translation>
    </message>
    <message>
      <source>Not used at any stage: {ids}.</source>
      <translation>Sources inutilisées à tous les paliers : {ids}.</translation>
    </message>
    <message>
      <source>Its pumps cannot reach that in {count} of the {all} stages.</source>
      <translation>Ses pompes n’y parviennent pas dans {count} des {all} paliers.</translation>
    </message>
    <message>
      <source>Its pumps can do it, at {slowest} to {fastest} of their nominal speed.</source>
      <translation>Ses pompes y parviennent, entre {slowest} et {fastest} de leur vitesse nominale.</translation>
    </message>
    <message>
      <source>Least, tank at {level}</source>
      <translation>Minimum, réservoir à {level}</translation>
    </message>
    <message>
      <source>Most, tank at {level}</source>
      <translation>Maximum, réservoir à {level}</translation>
    </message>
    <message>
      <source>The model has no pumps, so there is no speed to set and no bill to lower.</source>
      <translation>Le modèle n’a pas de pompes : il n’y a ni vitesse à régler ni facture à réduire.</translation>
    </message>
    <message>
      <source>Leave the pumps as they are. They cost {today} a year, and no lower speed was found that keeps the pressures and the tanks and saves more than its drives would lose.</source>
      <translation>Ne touchez pas aux pompes. Elles coûtent {today} par an, et aucune vitesse plus basse n’a été trouvée qui préserve les pressions et les réservoirs et économise plus que ne perdraient les variateurs.</translation>
    </message>
    <message>
      <source>Under a tariff, moving the pumping to cheap hours may still pay: use “Pump when power is cheap”.</source>
      <translation>Avec une grille tarifaire, décaler le pompage vers les heures creuses peut rester rentable : utilisez « Pomper en heures creuses ».</translation>
    </message>
    <message>
      <source>The tanks and their controls stay as they are. The lowest pressure that a customer has goes from {today} to {new}.</source>
      <translation>Les réservoirs et leurs commandes restent inchangés. La pression la plus basse chez un abonné passe de {today} à {new}.</translation>
    </message>
    <message>
      <source>Leave the speed as it is.</source>
      <translation>Ne changez pas la vitesse.</translation>
    </message>
    <message>
      <source>Make the discharge pressure follow the flow, at {slowest} to {fastest} of today's speed.</source>
      <translation>Asservissez la pression de refoulement au débit, entre {slowest} et {fastest} de la vitesse actuelle.</translation>
    </message>
    <message>
      <source>Slow the pumps until they give about {flow}, in place of {today}.</source>
      <translation>Ralentissez les pompes jusqu’à ce qu’elles débitent environ {flow}, au lieu de {today}.</translation>
    </message>
    <message>
      <source>Run the pumps at {fastest} of today's speed: about {flow}, in place of {today}.</source>
      <translation>Faites tourner les pompes à {fastest} de leur vitesse actuelle : environ {flow}, au lieu de {today}.</translation>
    </message>
    <message>
      <source>They then run {new} hours a day, against {today} today.</source>
      <translation>Elles tournent alors {new} heures par jour, contre {today} aujourd’hui.</translation>
    </message>
    <message>
      <source>Start {pump} when tank {tank} is at {level}.</source>
      <translation>Démarrez {pump} quand le réservoir {tank} est à {level}.</translation>
    </message>
    <message>
      <source>Stop {pump} when tank {tank} is at {level}.</source>
      <translation>Arrêtez {pump} quand le réservoir {tank} est à {level}.</translation>
    </message>
    <message>
      <source>The level sensor is in tank {ids}, and levels are above its floor.</source>
      <translation>Le capteur de niveau est dans le réservoir {ids}, et les niveaux sont comptés depuis son radier.</translation>
    </message>
    <message>
      <source>On a day of higher demand than the model's, tank {tank} may fall under {level}. Then go back to today's speed until it is full.</source>
      <translation>Un jour de demande supérieure à celle du modèle, le réservoir {tank} peut descendre sous {level}. Revenez alors à la vitesse actuelle jusqu’à ce qu’il soit plein.</translation>
    </message>
    <message>
      <source>What the gauge reads at each flow, over all tank levels and demands. Today's points are of one day.</source>
      <translation>Ce qu’indique le manomètre à chaque débit, pour tous les niveaux des réservoirs et toutes les demandes. Les points actuels sont ceux d’une journée.</translation>
    </message>
    <message>
      <source>Working points</source>
      <translation>Points de fonctionnement</translation>
    </message>
    <message>
      <source>The lines give the least and the most pressure that each flow needs, as the tank's level and the demand change. The dots are what the gauge reads as the pumps work. Today's are of one day.</source>
      <translation>Les lignes donnent la pression minimale et la pression maximale que demande chaque débit, selon le niveau du réservoir et la demande. Les points sont ce qu’indique le manomètre quand les pompes tournent. Les points actuels sont ceux d’une journée.</translation>
    </message>
    <message>
      <source>Reserve in each tank</source>
      <translation>Réserve de chaque réservoir</translation>
    </message>
    <message>
      <source>a quarter, or today's lowest if that is less</source>
      <translation>un quart, ou le minimum actuel s’il est plus bas</translation>
    </message>
    <message>
      <source>Losses of the drives, a year</source>
      <translation>Pertes des variateurs, par an</translation>
    </message>
    <message>
      <source>Noise in the saving, a year</source>
      <translation>Incertitude sur l’économie, par an</translation>
    </message>
    <message>
      <source>Existing pipes</source>
      <translation>Conduites existantes</translation>
    </message>
    <message>
      <source>Relaying lays every chosen pipe anew. Reinforcing finds which of them to keep, replace or duplicate, for the least price that cures what fails.</source>
      <translation>Le remplacement pose à neuf toutes les conduites choisies. Le renforcement détermine lesquelles conserver, remplacer ou doubler, pour corriger les insuffisances au moindre prix.</translation>
    </message>
    <message>
      <source>relay the chosen pipes</source>
      <translation>remplacer les conduites choisies</translation>
    </message>
    <message>
      <source>reinforce</source>
      <translation>renforcer</translation>
    </message>
    <message>
      <source>Ids of the pipes to size, separated by commas</source>
      <translation>Identifiants des conduites à dimensionner, séparés par des virgules</translation>
    </message>
    <message>
      <source>Blank: the features of your pipe layer or, without a layer, every pipe of the model.</source>
      <translation>Vide : les entités de votre couche de conduites ou, sans couche, toutes les conduites du modèle.</translation>
    </message>
    <message>
      <source>Ids of pipes that may stay unbuilt</source>
      <translation>Identifiants des conduites facultatives</translation>
    </message>
    <message>
      <source>Such as a second main beside an old one. They are sized too; one that is not needed costs nothing.</source>
      <translation>Par exemple le doublement d’une conduite ancienne. Elles sont aussi dimensionnées ; celle qui est inutile ne coûte rien.</translation>
    </message>
    <message>
      <source>Table of nodes' own limits and load cases</source>
      <translation>Table des limites par nœud et des cas de charge</translation>
    </message>
    <message>
      <source>Columns: node_id and any of min_pressure_m, max_pressure_m, demand_lps, fire_lps and case. Rows with no case apply to the model as it is. Each named case is one more loading, at the peak.</source>
      <translation>Colonnes : node_id et, au choix, min_pressure_m, max_pressure_m, demand_lps, fire_lps et case. Les lignes sans cas s’appliquent au modèle tel quel. Chaque cas nommé est un cas de charge de plus, à la pointe.</translation>
    </message>
    <message>
      <source>Life-cycle cost weighs each size's price against its friction. The J0 rule keeps J within J0.</source>
      <translation>Le coût global met en balance le prix de chaque diamètre et son frottement. La règle de J0 maintient J au plus à J0.</translation>
    </message>
    <message>
      <source>life-cycle cost</source>
      <translation>coût global</translation>
    </message>
    <message>
      <source>J0 rule</source>
      <translation>règle de J0</translation>
    </message>
    <message>
      <source>Pipes by proposed size</source>
      <translation>Conduites par diamètre proposé</translation>
    </message>
    <message>
      <source>Sized model</source>
      <translation>Modèle dimensionné</translation>
    </message>
    <message>
      <source>Size new pipes</source>
      <translation>Dimensionner des conduites neuves</translation>
    </message>
    <message>
      <source>Proposes a commercial size for the chosen pipes of an EPANET model, or for all of them.</source>
      <translation>Propose un diamètre commercial pour les conduites choisies d’un modèle EPANET, ou pour toutes.</translation>
    </message>
    <message>
      <source>It seeks the least cost of pipes and pumping together, while every node with demand keeps the minimum pressure and no sized pipe exceeds the maximum velocity, at any hour. With an energy price of 0 it seeks the cheapest pipes that meet those limits.</source>
      <translation>L’outil minimise le coût total des conduites et du pompage, de sorte qu’à toute heure chaque nœud avec demande garde la pression minimale et qu’aucune conduite dimensionnée ne dépasse la vitesse maximale. Avec un prix de l’énergie nul, il cherche les conduites les moins chères qui respectent ces limites.</translation>
    </message>
    <message>
      <source>A pipe that is still to be sized may have the diameter 0.0001 in the model. Give your own catalogue, and a fire flow: in most streets it sets the size.</source>
      <translation>Une conduite encore à dimensionner peut avoir le diamètre 0.0001 dans le modèle. Fournissez votre catalogue, et un débit d’incendie : dans la plupart des rues, c’est lui qui fixe le diamètre.</translation>
    </message>
    <message>
      <source>To mend a network that fails, today or with growth, set Existing pipes to “reinforce”. The tool then finds the pipes itself, never narrows one, and names what no pipe can cure.</source>
      <translation>Pour corriger un réseau insuffisant, aujourd’hui ou avec la croissance, réglez « Conduites existantes » sur « renforcer ». L’outil trouve alors lui-même les conduites, ne réduit jamais un diamètre, et signale ce qu’aucune conduite ne peut corriger.</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>À doubler</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>À remplacer</translation>
    </message>
    <message>
      <source>New</source>
      <translation>À créer</translation>
    </message>
    <message>
      <source>Not needed</source>
      <translation>Inutile</translation>
    </message>
    <message>
      <source>Not sized</source>
      <translation>Non dimensionnée</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>À conserver</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>coût</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>pression</translation>
    </message>
    <message>
      <source>velocity</source>
      <translation>vitesse</translation>
    </message>
    <message>
      <source>smallest size on offer</source>
      <translation>plus petit diamètre disponible</translation>
    </message>
    <message>
      <source>Pipe sizes</source>
      <translation>Diamètres des conduites</translation>
    </message>
    <message>
      <source>Pipes sized</source>
      <translation>Conduites dimensionnées</translation>
    </message>
    <message>
      <source>Of that, for fire flow</source>
      <translation>Dont défense incendie</translation>
    </message>
    <message>
      <source>Highest velocity</source>
      <translation>Vitesse la plus haute</translation>
    </message>
    <message>
      <source>The minimum pressure of {minimum} is not met everywhere. Nodes that stay short ({count}): {ids}.</source>
      <translation>La pression minimale de {minimum} n’est pas atteinte partout. Nœuds qui restent en dessous ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>No pipe needs to be laid: the network does as well without the optional pipes.</source>
      <translation>Aucune conduite n’est à poser : le réseau fonctionne aussi bien sans les conduites facultatives.</translation>
    </message>
    <message>
      <source>The proposed sizes cost {investment} for {length} of pipe.</source>
      <translation>Les diamètres proposés coûtent {investment} pour {length} de conduites.</translation>
    </message>
    <message>
      <source>No pipe would be needed without the fire flow.</source>
      <translation>Aucune conduite ne serait nécessaire sans le débit d’incendie.</translation>
    </message>
    <message>
      <source>The fire flow adds {cost}, or {share}, to the {without} that the pipes would cost without it.</source>
      <translation>Le débit d’incendie ajoute {cost}, soit {share}, aux {without} que coûteraient les conduites sans lui.</translation>
    </message>
    <message>
      <source>The fire flow adds nothing to that cost.</source>
      <translation>Le débit d’incendie n’ajoute rien à ce coût.</translation>
    </message>
    <message>
      <source>Optional pipes that are not needed ({count}): {ids}.</source>
      <translation>Conduites facultatives inutiles ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>With these sizes, friction in the whole network costs {cost} a year.</source>
      <translation>Avec ces diamètres, le frottement de tout le réseau coûte {cost} par an.</translation>
    </message>
    <message>
      <source>A last solve of the sized model gives a lowest pressure of {pressure}, at node {node}; the minimum there is {minimum}.</source>
      <translation>Un dernier calcul du modèle dimensionné donne au plus bas une pression de {pressure}, au nœud {node} ; le minimum y est de {minimum}.</translation>
    </message>
    <message>
      <source>The fire flow is not met everywhere. Nodes of the existing network where it fails whatever these sizes are ({count} of {all} tried): {ids}.</source>
      <translation>Le débit d’incendie n’est pas assuré partout. Nœuds du réseau existant où il échoue quels que soient ces diamètres ({count} sur {all} testés) : {ids}.</translation>
    </message>
    <message>
      <source>The fire flow is met at every node where it was tried ({count}).</source>
      <translation>Le débit d’incendie est assuré à tous les nœuds testés ({count}).</translation>
    </message>
    <message>
      <source>The limits hold in each load case too: {cases}.</source>
      <translation>Les limites sont aussi respectées dans chaque cas de charge : {cases}.</translation>
    </message>
    <message>
      <source>Pipes by what governs their size: {reasons}.</source>
      <translation>Conduites selon le critère qui fixe leur diamètre : {reasons}.</translation>
    </message>
    <message>
      <source>No further allowance is made for growth or a pipe out of service.</source>
      <translation>Aucune autre marge n’est prévue pour la croissance ou une conduite hors service.</translation>
    </message>
    <message>
      <source>Only the model's demands are considered: no allowance is made for fire, growth or a pipe out of service.</source>
      <translation>Seules les demandes du modèle sont prises en compte : aucune marge n’est prévue pour l’incendie, la croissance ou une conduite hors service.</translation>
    </message>
    <message>
      <source>Maximum velocity (m/s)</source>
      <translation>Vitesse maximale (m/s)</translation>
    </message>
    <message>
      <source>Nodes' own limits and load cases</source>
      <translation>Limites par nœud et cas de charge</translation>
    </message>
    <message>
      <source>Colours show what governs each pipe's size.</source>
      <translation>Les couleurs indiquent le critère qui fixe le diamètre de chaque conduite.</translation>
    </message>
    <message>
      <source>What governs the size of every pipe: {reason}.</source>
      <translation>Critère qui fixe le diamètre de toutes les conduites : {reason}.</translation>
    </message>
    <message>
      <source>Length by size</source>
      <translation>Linéaire par diamètre</translation>
    </message>
    <message>
      <source>Price (money per metre)</source>
      <translation>Prix (monnaie par mètre)</translation>
    </message>
    <message>
      <source>Quantities</source>
      <translation>Métré</translation>
    </message>
    <message>
      <source>The most costly first: {shown} of {all}.</source>
      <translation>Les plus coûteuses d’abord : {shown} sur {all}.</translation>
    </message>
    <message>
      <source>Sized pipes</source>
      <translation>Conduites dimensionnées</translation>
    </message>
    <message>
      <source>Reinforcement</source>
      <translation>Renforcement</translation>
    </message>
    <message>
      <source>No works are proposed: none were found that cure what fails.</source>
      <translation>Aucuns travaux ne sont proposés : rien n’a été trouvé qui corrige les insuffisances.</translation>
    </message>
    <message>
      <source>Leave it as it is: the network keeps its minimum pressures without any works.</source>
      <translation>Ne changez rien : le réseau tient ses pressions minimales sans travaux.</translation>
    </message>
    <message>
      <source>Lay {length} of pipe for {investment}. Pipes by action: {actions}.</source>
      <translation>Posez {length} de conduites pour {investment}. Conduites par action : {actions}.</translation>
    </message>
    <message>
      <source>Nodes that lack pressure without these works: {before}. With them: {after}.</source>
      <translation>Nœuds qui manquent de pression sans ces travaux : {before}. Avec les travaux : {after}.</translation>
    </message>
    <message>
      <source>Hydrants that fail without these works: {before}. With them: {after}.</source>
      <translation>Poteaux non conformes sans ces travaux : {before}. Avec les travaux : {after}.</translation>
    </message>
    <message>
      <source>No pipes were found that cure the low pressure at these nodes ({count}): {ids}.</source>
      <translation>Aucune conduite n’a été trouvée qui corrige la faible pression à ces nœuds ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>No pipes were found that cure a fire at these nodes ({count}): {ids}.</source>
      <translation>Aucune conduite n’a été trouvée qui assure le débit d’incendie à ces nœuds ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>No allowance is made for a pipe out of service.</source>
      <translation>Aucune marge n’est prévue pour une conduite hors service.</translation>
    </message>
    <message>
      <source>No allowance is made for fire or a pipe out of service.</source>
      <translation>Aucune marge n’est prévue pour l’incendie ou une conduite hors service.</translation>
    </message>
    <message>
      <source>Pipes to lay</source>
      <translation>Conduites à poser</translation>
    </message>
    <message>
      <source>Lowest pressure without the works</source>
      <translation>Pression la plus basse sans les travaux</translation>
    </message>
    <message>
      <source>Each pipe counts for the worst failure that would return without it; it may cure others too.</source>
      <translation>Chaque conduite est rattachée à la pire insuffisance qui reviendrait sans elle ; elle peut aussi en corriger d’autres.</translation>
    </message>
    <message>
      <source>Cost by failure</source>
      <translation>Coût par insuffisance</translation>
    </message>
    <message>
      <source>Works</source>
      <translation>Travaux</translation>
    </message>
    <message>
      <source>a fire at this node</source>
      <translation>un incendie à ce nœud</translation>
    </message>
    <message>
      <source>the model's own demands</source>
      <translation>les demandes du modèle</translation>
    </message>
    <message>
      <source>Pressure lacking without the works (m)</source>
      <translation>Déficit de pression sans les travaux (m)</translation>
    </message>
    <message>
      <source>Pressure lacking with the works (m)</source>
      <translation>Déficit de pression avec les travaux (m)</translation>
    </message>
    <message>
      <source>Fails under</source>
      <translation>Cas en cause</translation>
    </message>
    <message>
      <source>Those that remain come first, then the worst: {shown} of {all}.</source>
      <translation>Celles qui subsistent d’abord, puis les pires : {shown} sur {all}.</translation>
    </message>
    <message>
      <source>Failures</source>
      <translation>Insuffisances</translation>
    </message>
    <message>
      <source>Columns: diameter_mm (inner) and price (per metre, installed). Blank: as in the renewal plan.</source>
      <translation>Colonnes : diameter_mm (intérieur) et price (par mètre, pose comprise). Vide : comme dans le plan de renouvellement.</translation>
    </message>
    <message>
      <source>Lives of the materials (blank: usual ones)</source>
      <translation>Durées de vie des matériaux (vide : usuelles)</translation>
    </message>
    <message>
      <source>Columns: material; life_min, the age that all pipes reach; life_50, that half reach; and life_10, that a tenth reach.</source>
      <translation>Colonnes : material ; life_min, l’âge qu’atteignent toutes les conduites ; life_50, celui qu’atteint la moitié ; et life_10, celui qu’atteint un dixième.</translation>
    </message>
    <message>
      <source>Yearly budgets to compare, with commas</source>
      <translation>Budgets annuels, séparés par des virgules</translation>
    </message>
    <message>
      <source>Such as 500000, 1000000. Blank: a quarter, a half and the whole of the sustaining budget.</source>
      <translation>Par exemple 500000, 1000000. Vide : le quart, la moitié et la totalité du budget de pérennisation.</translation>
    </message>
    <message>
      <source>Years to look ahead</source>
      <translation>Années de projection</translation>
    </message>
    <message>
      <source>Pipes by life left</source>
      <translation>Conduites selon la durée de vie résiduelle</translation>
    </message>
    <message>
      <source>Need by year</source>
      <translation>Besoin par année</translation>
    </message>
    <message>
      <source>Budgets side by side</source>
      <translation>Comparaison des budgets</translation>
    </message>
    <message>
      <source>Says how much to spend on renewal each year. It needs each main's material, diameter and year laid.</source>
      <translation>Indique combien consacrer chaque année au renouvellement. Il faut le matériau, le diamètre et l’année de pose de chaque conduite.</translation>
    </message>
    <message>
      <source>It gives what the network would cost to replace, how much of it wears out in each year, and the budget that sustains it. It then compares several budgets by their backlog and the mean age of the pipes.</source>
      <translation>Il donne la valeur à neuf du réseau, la part qui arrive en fin de vie chaque année et le budget qui le pérennise. Il compare ensuite plusieurs budgets selon leur retard de renouvellement et l’âge moyen des conduites.</translation>
    </message>
    <message>
      <source>Give it the result of the burst forecast, or of a later step, and it also compares their bursts.</source>
      <translation>Avec le résultat de la prévision des casses, ou d’une étape ultérieure, il compare aussi leurs casses.</translation>
    </message>
    <message>
      <source>Up to {years} years left</source>
      <translation>Jusqu’à {years} ans restants</translation>
    </message>
    <message>
      <source>Over {years} years left</source>
      <translation>Plus de {years} ans restants</translation>
    </message>
    <message>
      <source>In the long run, these mains need {budget} a year. That is {share} of the {value} that they would cost to replace.</source>
      <translation>À long terme, ces conduites demandent {budget} par an, soit {share} de leur valeur à neuf, qui est de {value}.</translation>
    </message>
    <message>
      <source>From {first} to {last}, about {length} wears out each year, which costs {cost} to renew.</source>
      <translation>De {first} à {last}, un linéaire d’environ {length} arrive en fin de vie chaque année ; son renouvellement coûte {cost}.</translation>
    </message>
    <message>
      <source>Lives are an assumption. If they are {share} longer or shorter, those years need {low} to {high} a year.</source>
      <translation>Les durées de vie sont une hypothèse. Si elles sont plus longues ou plus courtes de {share}, il faut de {low} à {high} par an sur ces années.</translation>
    </message>
    <message>
      <source>The need rises to {cost} a year by {year}.</source>
      <translation>Le besoin atteint {cost} par an d’ici {year}.</translation>
    </message>
    <message>
      <source>A level {budget} a year leaves no backlog up to {year}.</source>
      <translation>Un budget constant de {budget} par an ne laisse aucun retard jusqu’en {year}.</translation>
    </message>
    <message>
      <source>none: every sum is at today's prices</source>
      <translation>aucune : tous les montants sont aux prix actuels</translation>
    </message>
    <message>
      <source>all reach {life_min} years, half {life_50}, and a tenth {life_10}</source>
      <translation>toutes atteignent {life_min} ans, la moitié {life_50}, et un dixième {life_10}</translation>
    </message>
    <message>
      <source>{lives} (assumed)</source>
      <translation>{lives} (hypothèse)</translation>
    </message>
    <message>
      <source>Need</source>
      <translation>Besoin</translation>
    </message>
    <message>
      <source>With lives {share} shorter</source>
      <translation>Durées de vie réduites de {share}</translation>
    </message>
    <message>
      <source>With lives {share} longer</source>
      <translation>Durées de vie allongées de {share}</translation>
    </message>
    <message>
      <source>Sustaining budget</source>
      <translation>Budget de pérennisation</translation>
    </message>
    <message>
      <source>What wears out in each year</source>
      <translation>Ce qui arrive en fin de vie chaque année</translation>
    </message>
    <message>
      <source>The need by material</source>
      <translation>Le besoin par matériau</translation>
    </message>
    <message>
      <source>Need (money a year)</source>
      <translation>Besoin (monnaie par an)</translation>
    </message>
    <message>
      <source>The mains by material</source>
      <translation>Les conduites par matériau</translation>
    </message>
    <message>
      <source>{file} keeps no style or summary, because its style file would be that of {other}. Give it another name.</source>
      <translation>{file} ne garde ni style ni résumé, car son fichier de style serait celui de {other}. Donnez-lui un autre nom.</translation>
    </message>
    <message>
      <source>Renew mains</source>
      <translation>Renouveler les conduites</translation>
    </message>
    <message>
      <source>Check and size a network</source>
      <translation>Vérifier et dimensionner un réseau</translation>
    </message>
    <message>
      <source>Run the pumps and valves</source>
      <translation>Piloter les pompes et les vannes</translation>
    </message>
    <message>
      <source>Reports</source>
      <translation>Rapports</translation>
    </message>
    <message>
      <source>Problem with the mains</source>
      <translation>Problème de conduite</translation>
    </message>
    <message>
      <source>Problem with a source</source>
      <translation>Problème de source</translation>
    </message>
    <message>
      <source>Problem with a valve</source>
      <translation>Problème de vanne</translation>
    </message>
    <message>
      <source>Problem with a customer</source>
      <translation>Problème d’abonné</translation>
    </message>
    <message>
      <source>Problem with a hydrant</source>
      <translation>Problème sur un poteau</translation>
    </message>
    <message>
      <source>“{output}” would overwrite {file}, which is “{other}”. Choose another file.</source>
      <translation>« {output} » écraserait {file}, qui est « {other} ». Choisissez un autre fichier.</translation>
    </message>
    <message>
      <source>“{output}” cannot be a {format} file, as that format has no room for its fields. Save it as a GeoPackage, and export that if you need a drawing.</source>
      <translation>« {output} » ne peut pas être un fichier {format}, car ce format ne peut pas contenir ses champs. Enregistrez un GeoPackage, puis exportez-le s’il vous faut un dessin.</translation>
    </message>
    <message>
      <source>“{output}” cannot be written to {file}. Choose a folder that exists and that you may write in.</source>
      <translation>Impossible d’écrire « {output} » dans {file}. Choisissez un dossier qui existe et où vous pouvez écrire.</translation>
    </message>
    <message>
      <source>Your field “{old}” is kept as “{new}” in the output.</source>
      <translation>Votre champ « {old} » est conservé sous le nom « {new} » dans le résultat.</translation>
    </message>
    <message>
      <source>In {file}, an apostrophe stands before text that a spreadsheet would run as a formula: {texts}.</source>
      <translation>Dans {file}, une apostrophe précède les textes qu’un tableur exécuterait comme formules : {texts}.</translation>
    </message>
    <message>
      <source>A Shapefile cuts field names at 10 characters and text at 254, which touches these fields of {file}: {fields}. A GeoPackage keeps them whole.</source>
      <translation>Un Shapefile coupe les noms de champ à 10 caractères et le texte à 254, ce qui touche ces champs de {file} : {fields}. Un GeoPackage les garde entiers.</translation>
    </message>
    <message>
      <source>Pipes are matched by the field “{field}”.</source>
      <translation>Les conduites sont appariées par le champ « {field} ».</translation>
    </message>
    <message>
      <source>Features of {layer} that are not pipes of the model have no results ({count}): {ids}.</source>
      <translation>Les entités de {layer} qui ne sont pas des conduites du modèle n’ont pas de résultats ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>Pipes of the model that are not in {layer} count in the totals but are not mapped ({count}): {ids}.</source>
      <translation>Les conduites du modèle absentes de {layer} comptent dans les totaux mais ne sont pas cartographiées ({count}) : {ids}.</translation>
    </message>
    <message>
      <source>it does not read back whole</source>
      <translation>il ne peut pas être relu en entier</translation>
    </message>
    <message>
      <source>Cannot write {file}: the disk is full ({reason}). Make room, or choose another drive.</source>
      <translation>Impossible d’écrire {file} : le disque est plein ({reason}). Libérez de la place, ou choisissez un autre disque.</translation>
    </message>
    <message>
      <source>Cannot write {file} ({reason}). Close it in other programs, or choose another place or format.</source>
      <translation>Impossible d’écrire {file} ({reason}). Fermez-le dans les autres programmes, ou choisissez un autre emplacement ou format.</translation>
    </message>
    <message>
      <source>Cannot write {file} ({reason}). Choose another place, or a GeoPackage.</source>
      <translation>Impossible d’écrire {file} ({reason}). Choisissez un autre emplacement, ou un GeoPackage.</translation>
    </message>
    <message>
      <source>The server did not keep the style and summary of “{output}”. Ask for the right to write in its table layer_styles, or save the project, which keeps them.</source>
      <translation>Le serveur n’a pas conservé le style et le résumé de « {output} ». Demandez le droit d’écrire dans sa table layer_styles, ou enregistrez le projet, qui les conserve.</translation>
    </message>
    <message>
      <source>its style was not saved</source>
      <translation>son style n’a pas été enregistré</translation>
    </message>
    <message>
      <source>Burst log (blank: published rates)</source>
      <translation>Historique des casses (vide : taux publiés)</translation>
    </message>
    <message>
      <source>A row for each burst, with its date or year: as points, or as a table that names the pipe.</source>
      <translation>Une ligne par casse, avec sa date ou son année : en points, ou en table qui désigne la conduite.</translation>
    </message>
    <message>
      <source>Left blank, it is found by its usual names. A point that names none of the mains takes the nearest.</source>
      <translation>Laissé vide, il est repéré par ses noms usuels. Un point qui ne désigne aucune des conduites est rattaché à la plus proche.</translation>
    </message>
    <message>
      <source>Field with the year or date of lining</source>
      <translation>Champ de l’année ou de la date de chemisage</translation>
    </message>
    <message>
      <source>Left blank, it is found by its usual names. Bursts before a structural lining no longer count.</source>
      <translation>Laissé vide, il est repéré par ses noms usuels. Les casses antérieures à un chemisage structurant ne comptent plus.</translation>
    </message>
    <message>
      <source>What a burst damages and how much dearer the work is, by a field of the mains or by what lies near. Columns: layer, field, value, within_m, burst_cost and price_factor. Assumptions has an editor for them.</source>
      <translation>Les dommages d’une casse et le surcoût des travaux, selon un champ des conduites ou ce qui se trouve à proximité. Colonnes : layer, field, value, within_m, burst_cost et price_factor. La fenêtre « Hypothèses » permet de les modifier.</translation>
    </message>
    <message>
      <source>Places that the cost rules name</source>
      <translation>Lieux cités par les règles de coût</translation>
    </message>
    <message>
      <source>Such as railways, main roads, rivers and hospitals. A rule names one by the name of its layer.</source>
      <translation>Par exemple les voies ferrées, les grands axes, les cours d’eau et les hôpitaux. Une règle désigne un lieu par le nom de sa couche.</translation>
    </message>
    <message>
      <source>Several of the places (PLACES) are called “{name}”. Rename all but one.</source>
      <translation>Plusieurs des lieux (PLACES) s’appellent « {name} ». Renommez-les tous, sauf un.</translation>
    </message>
    <message>
      <source>“{crs}” is not a CRS that QGIS knows, such as EPSG:25830.</source>
      <translation>« {crs} » n’est pas un SCR connu de QGIS, comme EPSG:2154.</translation>
    </message>
    <message>
      <source>“{name}” needs its layer: choose “{layer}” too.</source>
      <translation>« {name} » a besoin de sa couche : choisissez aussi « {layer} ».</translation>
    </message>
    <message>
      <source>Blank: as in the renewal plan, or else the usual value.</source>
      <translation>Vide : comme dans le plan de renouvellement, sinon la valeur usuelle.</translation>
    </message>
    <message>
      <source>EPANET models</source>
      <translation>Modèles EPANET</translation>
    </message>
    <message>
      <source>Valve status field</source>
      <translation>Champ de l’état des vannes</translation>
    </message>
    <message>
      <source>A closed valve is a standing boundary. One that is stuck or abandoned shuts nothing.</source>
      <translation>Une vanne fermée est une limite permanente. Une vanne bloquée ou abandonnée ne ferme rien.</translation>
    </message>
    <message>
      <source>Sources: works, reservoirs and tanks</source>
      <translation>Sources : usines, bâches et réservoirs</translation>
    </message>
    <message>
      <source>Blank: those of the model. With neither, customers downstream of a shut segment are not counted.</source>
      <translation>Vide : celles du modèle. À défaut, les abonnés en aval d’un bief isolé ne sont pas comptés.</translation>
    </message>
    <message>
      <source>Customers (points or buildings)</source>
      <translation>Abonnés (points ou bâtiments)</translation>
    </message>
    <message>
      <source>Each is joined to its nearest main. Blank: estimated from the model's demands, or else the length.</source>
      <translation>Chacun est rattaché à la conduite la plus proche. Vide : estimés d’après les demandes du modèle, sinon le linéaire.</translation>
    </message>
    <message>
      <source>Field with the number of customers (blank: 1 each)</source>
      <translation>Champ du nombre d’abonnés (vide : 1 par entité)</translation>
    </message>
    <message>
      <source>Field that marks critical sites</source>
      <translation>Champ qui signale les sites sensibles</translation>
    </message>
    <message>
      <source>Such as hospitals. Any value but blank, 0 or no marks one.</source>
      <translation>Les hôpitaux, par exemple. Toute valeur autre que vide, 0 ou non en signale un.</translation>
    </message>
    <message>
      <source>A pipe's end is joined to any main within this distance.</source>
      <translation>Une extrémité est raccordée à toute conduite située à moins de cette distance.</translation>
    </message>
    <message>
      <source>Left blank, it is found by its usual names, and the log says which was taken.</source>
      <translation>S’il est vide, il est trouvé par ses noms usuels, et le journal indique celui retenu.</translation>
    </message>
    <message>
      <source>Your own layer or table, or the result of the tool before. The output is a copy with our fields added.</source>
      <translation>Votre propre couche ou table, ou le résultat de l’outil précédent. La sortie en est une copie, complétée de nos champs.</translation>
    </message>
    <message>
      <source>Diameter field</source>
      <translation>Champ du diamètre</translation>
    </message>
    <message>
      <source>Without one, pipes are measured on the ground.</source>
      <translation>À défaut, les conduites sont mesurées au sol.</translation>
    </message>
    <message>
      <source>Unit of length</source>
      <translation>Unité de longueur</translation>
    </message>
    <message>
      <source>Of the length field, and of a drawing that has no CRS. Automatic: as the field's name says; else metres, or feet with a US unit of flow.</source>
      <translation>Celle du champ de longueur, et d’un dessin sans SCR. Automatique : selon le nom du champ ; sinon mètres, ou pieds avec une unité de débit américaine.</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatique</translation>
    </message>
    <message>
      <source>Status field</source>
      <translation>Champ de l’état</translation>
    </message>
    <message>
      <source>Pipes that are abandoned, removed or only proposed do not count.</source>
      <translation>Les conduites abandonnées, déposées ou seulement projetées ne comptent pas.</translation>
    </message>
    <message>
      <source>Table of your own words</source>
      <translation>Table de votre vocabulaire</translation>
    </message>
    <message>
      <source>The table of “Check data”, once you have corrected it. Or a table with the columns “value” and “means”, as in: FGL, cast iron. The value * stands for every unknown one.</source>
      <translation>La table de « Vérifier les données », une fois corrigée. Ou une table avec les colonnes « value » et « means », par exemple : FGL, cast iron. La valeur * représente toutes les valeurs inconnues.</translation>
    </message>
    <message>
      <source>Material field</source>
      <translation>Champ du matériau</translation>
    </message>
    <message>
      <source>Field with the year or date laid</source>
      <translation>Champ de l’année ou de la date de pose</translation>
    </message>
    <message>
      <source>A filter or a selection hides some of {mains}. Features of {layer} that belong to hidden mains may be given to the nearest that is shown, which overstates its figures. Run this on all the mains, and filter the result.</source>
      <translation>Un filtre ou une sélection masque une partie de {mains}. Les entités de {layer} qui relèvent de conduites masquées peuvent être attribuées à la plus proche des conduites affichées, ce qui gonfle ses chiffres. Lancez l’outil sur toutes les conduites, et filtrez le résultat.</translation>
    </message>
    <message>
      <source>Hours to simulate</source>
      <translation>Heures à simuler</translation>
    </message>
    <message>
      <source>Blank: the model's own duration, or a whole cycle of its patterns if that is longer. 0: one instant.</source>
      <translation>Vide : la durée du modèle, ou un cycle entier de ses modulations s’il est plus long. 0 : un seul instant.</translation>
    </message>
    <message>
      <source>Demand multiplier, for growth</source>
      <translation>Coefficient de croissance de la demande</translation>
    </message>
    <message>
      <source>Multiplies every demand of the model: 1.4 for 40 % more. A model that the tool writes has it too.</source>
      <translation>Multiplie toutes les demandes du modèle : 1,4 pour 40 % de plus. Il s’applique aussi à tout modèle écrit par l’outil.</translation>
    </message>
    <message>
      <source>EPANET model (.inp)</source>
      <translation>Modèle EPANET (.inp)</translation>
    </message>
    <message>
      <source>CRS of the model's coordinates</source>
      <translation>SCR des coordonnées du modèle</translation>
    </message>
    <message>
      <source>An EPANET file does not record it. Without it, the results may not line up with your other layers.</source>
      <translation>Un fichier EPANET ne l’enregistre pas. Sans lui, les résultats risquent de ne pas se superposer à vos autres couches.</translation>
    </message>
    <message>
      <source>Your pipe layer, to carry the results</source>
      <translation>Votre couche de conduites, pour porter les résultats</translation>
    </message>
    <message>
      <source>The output is then a copy of this layer with our fields added, matched by id.</source>
      <translation>La sortie est alors une copie de cette couche, complétée de nos champs, appariés par identifiant.</translation>
    </message>
    <message>
      <source>Field that gives each material or zone its own J0</source>
      <translation>Champ qui donne à chaque matériau ou zone son propre J0</translation>
    </message>
    <message>
      <source>A group named like a material of the catalogue takes that material's prices and life.</source>
      <translation>Un groupe qui porte le nom d’un matériau du catalogue en prend les prix et la durée de vie.</translation>
    </message>
    <message>
      <source>Share of the model's demands that is leakage (0–1)</source>
      <translation>Part de fuites dans les demandes du modèle (0–1)</translation>
    </message>
    <message>
      <source>For a model whose demands include the leaks: 0.2 for 20 %. Emitters and pipe leakage count anyway.</source>
      <translation>Pour un modèle dont les demandes incluent les fuites : 0,2 pour 20 %. Les émetteurs et les fuites de conduites comptent dans tous les cas.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Fichiers HTML</translation>
    </message>
    <message>
      <source>Workbook</source>
      <translation>Classeur</translation>
    </message>
    <message>
      <source>Excel workbooks</source>
      <translation>Classeurs Excel</translation>
    </message>
    <message>
      <source>Energy price (per kWh)</source>
      <translation>Prix de l’énergie (par kWh)</translation>
    </message>
    <message>
      <source>Tariff table, in place of the energy price</source>
      <translation>Grille tarifaire, à la place du prix de l’énergie</translation>
    </message>
    <message>
      <source>Columns: from_hour, to_hour, price and, if needed, months and efficiency.</source>
      <translation>Colonnes : from_hour, to_hour, price et, au besoin, months et efficiency.</translation>
    </message>
    <message>
      <source>Power price (per kW and month)</source>
      <translation>Prix de la puissance (par kW et par mois)</translation>
    </message>
    <message>
      <source>Carbon price (per kWh)</source>
      <translation>Prix du carbone (par kWh)</translation>
    </message>
    <message>
      <source>Pumping efficiency, wire to water (0–1)</source>
      <translation>Rendement global du pompage (0–1)</translation>
    </message>
    <message>
      <source>Hours a year that the simulation stands for</source>
      <translation>Heures par an que représente la simulation</translation>
    </message>
    <message>
      <source>8760 for a town. For irrigation, the hours of the season during which these flows run.</source>
      <translation>8760 pour une ville. En irrigation, les heures de la saison où ces débits circulent.</translation>
    </message>
    <message>
      <source>Where gravity drives the water, less friction does not all reach the bill.</source>
      <translation>Là où l’eau s’écoule par gravité, une baisse du frottement ne se retrouve pas en entier sur la facture.</translation>
    </message>
    <message>
      <source>all friction is pumped</source>
      <translation>tout le frottement est pompé</translation>
    </message>
    <message>
      <source>only the pumped share</source>
      <translation>seulement la part pompée</translation>
    </message>
    <message>
      <source>Use the model's own energy prices</source>
      <translation>Utiliser les prix de l’énergie du modèle</translation>
    </message>
    <message>
      <source>Those under [ENERGY], with their patterns, in the place of the energy price and the tariff.</source>
      <translation>Ceux de [ENERGY], avec leurs modulations, à la place du prix de l’énergie et du tarif.</translation>
    </message>
    <message>
      <source>Catalogue of installed pipe prices</source>
      <translation>Catalogue des prix de conduites posées</translation>
    </message>
    <message>
      <source>Columns: diameter_mm (inner) and price (per metre, installed). It replaces the pipe cost formula.</source>
      <translation>Colonnes : diameter_mm (intérieur) et price (par mètre, pose comprise). Il remplace la formule de coût des conduites.</translation>
    </message>
    <message>
      <source>Pipe price a0 (per metre, at 1 m diameter)</source>
      <translation>Prix des tuyaux a0 (par mètre, pour 1 m de diamètre)</translation>
    </message>
    <message>
      <source>Pipe price exponent c</source>
      <translation>Exposant c du prix des tuyaux</translation>
    </message>
    <message>
      <source>The installed price divided by the price of the pipe alone.</source>
      <translation>Le prix posé divisé par le prix du tuyau seul.</translation>
    </message>
    <message>
      <source>Darcy friction factor (blank: the network's mean)</source>
      <translation>Coefficient de frottement de Darcy (vide : moyenne du réseau)</translation>
    </message>
    <message>
      <source>What a job costs however short it is: design, permits, traffic management and connections.</source>
      <translation>Ce que coûte un chantier, si court soit-il : études, autorisations, signalisation et raccordements.</translation>
    </message>
    <message>
      <source>Years of building</source>
      <translation>Années de construction</translation>
    </message>
    <message>
      <source>Currency, such as EUR or $</source>
      <translation>Monnaie, par exemple EUR ou €</translation>
    </message>
    <message>
      <source>Written beside every sum of money. Nothing is converted: give all prices in this currency.</source>
      <translation>Écrite à côté de chaque montant. Rien n’est converti : indiquez tous les prix dans cette monnaie.</translation>
    </message>
    <message>
      <source>Units in reports, legends and labels</source>
      <translation>Unités des rapports, légendes et libellés</translation>
    </message>
    <message>
      <source>Only for what people read. Parameters and the fields of the results keep the units that they name.</source>
      <translation>Seulement pour l’affichage. Les paramètres et les champs des résultats gardent les unités qu’ils indiquent.</translation>
    </message>
    <message>
      <source>Metric</source>
      <translation>Métriques</translation>
    </message>
    <message>
      <source>US customary</source>
      <translation>Américaines</translation>
    </message>
    <message>
      <source>The currency (CURRENCY) has over {most} characters. Type its code or sign.</source>
      <translation>La monnaie (CURRENCY) a plus de {most} caractères. Saisissez son code ou son symbole.</translation>
    </message>
    <message>
      <source>Maximum velocity (m/s; 0: no limit)</source>
      <translation>Vitesse maximale (m/s ; 0 : sans limite)</translation>
    </message>
    <message>
      <source>Drawn at one hydrant at a time, on top of the peak demand. 500 gpm are 31.5 L/s. Blank: no fire.</source>
      <translation>Tiré à un poteau à la fois, en plus de la demande de pointe. 500 gpm font 31,5 L/s. Vide : pas d’incendie.</translation>
    </message>
    <message>
      <source>At the hydrant, and at every node with demand. 14 m are 20 psi.</source>
      <translation>Au poteau, et à chaque nœud avec demande. 14 m font 20 psi.</translation>
    </message>
    <message>
      <source>Points, each with its own fire flow in a field “flow_lps” if you wish. Blank: every node with demand.</source>
      <translation>Des points, chacun avec son débit d’incendie dans un champ « flow_lps » si vous le souhaitez. Vide : tous les nœuds avec demande.</translation>
    </message>
    <message>
      <source>{file} holds several tables, and none is named, so “{table}” is read. The others are: {others}. To read one of them, add it to the project and choose it.</source>
      <translation>{file} contient plusieurs tables, et aucune n’est désignée : « {table} » est donc lue. Les autres sont : {others}. Pour en lire une, ajoutez-la au projet et choisissez-la.</translation>
    </message>
    <message>
      <source>Features of {file} with another kind of geometry, such as labels, are left out ({count}).</source>
      <translation>Les entités de {file} d’un autre type de géométrie, telles que les étiquettes, sont écartées ({count}).</translation>
    </message>
    <message>
      <source>As in EPANET, a US unit means that lengths are in feet and Darcy–Weisbach roughness in millifeet.</source>
      <translation>Comme dans EPANET, une unité américaine implique des longueurs en pieds et une rugosité de Darcy–Weisbach en millipieds.</translation>
    </message>
    <message>
      <source>A value that names its unit, such as DN150 or 6", is read in that one. WNTR writes metres.</source>
      <translation>Une valeur qui indique son unité, comme DN150 ou 6", est lue dans celle-ci. WNTR écrit des mètres.</translation>
    </message>
    <message>
      <source>Head-loss formula of the roughness</source>
      <translation>Formule de perte de charge de la rugosité</translation>
    </message>
    <message>
      <source>Hazen–Williams (C, about 130)</source>
      <translation>Hazen–Williams (C, environ 130)</translation>
    </message>
    <message>
      <source>Darcy–Weisbach (mm, about 0.1)</source>
      <translation>Darcy–Weisbach (mm, environ 0,1)</translation>
    </message>
    <message>
      <source>Chézy–Manning (n, about 0.011)</source>
      <translation>Chézy–Manning (n, environ 0,011)</translation>
    </message>
    <message>
      <source>QGIS reads only part of {file}: {count} features. The file is damaged or cut short after them, or mixes kinds of geometry. Export or download it again, best as a GeoPackage.</source>
      <translation>QGIS ne lit qu’une partie de {file} : {count} entités. Le fichier est ensuite endommagé ou tronqué, ou mêle plusieurs types de géométrie. Exportez-le ou téléchargez-le de nouveau, de préférence en GeoPackage.</translation>
    </message>
    <message>
      <source>{file} uses Excel's 1904 date system, so its dates may be read four years early. Save it as CSV and use that.</source>
      <translation>{file} utilise le calendrier 1904 d’Excel : ses dates peuvent être lues quatre ans trop tôt. Enregistrez-le en CSV et utilisez ce fichier.</translation>
    </message>
    <message>
      <source>by the tariff {table}, {price} per kWh on average</source>
      <translation>selon le tarif {table}, {price} par kWh en moyenne</translation>
    </message>
    <message>
      <source>by the tariff, else {share}</source>
      <translation>selon le tarif, sinon {share}</translation>
    </message>
    <message>
      <source>Power price</source>
      <translation>Prix de la puissance</translation>
    </message>
    <message>
      <source>{price} per kW and month</source>
      <translation>{price} par kW et par mois</translation>
    </message>
    <message>
      <source>Carbon price</source>
      <translation>Prix du carbone</translation>
    </message>
    <message>
      <source>{a0} × D^{c} per foot, with D in inches</source>
      <translation>{a0} × D^{c} par pied, avec D en pouces</translation>
    </message>
    <message>
      <source>{a0} × D^{c} per metre, with D in metres</source>
      <translation>{a0} × D^{c} par mètre, avec D en mètres</translation>
    </message>
    <message>
      <source>fitted to {table}, R² = {r2}</source>
      <translation>ajusté sur {table}, R² = {r2}</translation>
    </message>
    <message>
      <source>Installed pipe price</source>
      <translation>Prix des conduites posées</translation>
    </message>
    <message>
      <source>Darcy friction factor</source>
      <translation>Coefficient de frottement de Darcy</translation>
    </message>
    <message>
      <source>{f}, the network's mean</source>
      <translation>{f}, moyenne du réseau</translation>
    </message>
    <message>
      <source>Share of friction that pumps supply</source>
      <translation>Part du frottement fournie par les pompes</translation>
    </message>
    <message>
      <source>{budget} a year</source>
      <translation>{budget} par an</translation>
    </message>
    <message>
      <source>Bursts under each budget</source>
      <translation>Les casses selon le budget</translation>
    </message>
    <message>
      <source>The backlog under each budget</source>
      <translation>Le retard selon le budget</translation>
    </message>
    <message>
      <source>The mean age under each budget</source>
      <translation>L’âge moyen selon le budget</translation>
    </message>
    <message>
      <source>A scenario: the worst mains are renewed first, and the others go on ageing.</source>
      <translation>Un scénario : les pires conduites sont renouvelées en premier, et les autres continuent de vieillir.</translation>
    </message>
    <message>
      <source>The backlog is the cost of the mains that have worn out since {year} and still wait. In that year the mean age is {age} years.</source>
      <translation>Le retard est le coût des conduites arrivées en fin de vie depuis {year} et toujours en attente. Cette année-là, l’âge moyen est de {age} ans.</translation>
    </message>
    <message>
      <source>Where each budget leads by {year}</source>
      <translation>Où mène chaque budget d’ici {year}</translation>
    </message>
    <message>
      <source>This row is not on the map.</source>
      <translation>Cette ligne n’est pas sur la carte.</translation>
    </message>
    <message>
      <source>Nothing on the map has that name.</source>
      <translation>Rien ne porte ce nom sur la carte.</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Zoom avant</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Zoom arrière</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Tout</translation>
    </message>
    <message>
      <source>Click the map for figures, or a row of a table to find it. Drag to move, and zoom with Ctrl and the wheel, or with two fingers. By keyboard, the arrows move, + and − zoom, and Enter chooses what is nearest the middle.</source>
      <translation>Cliquez sur la carte pour voir les chiffres, ou sur une ligne d’un tableau pour la localiser. Faites glisser pour vous déplacer, et zoomez avec Ctrl et la molette, ou avec deux doigts. Au clavier, les flèches déplacent la carte, + et − zooment, et Entrée choisit l’élément le plus proche du centre.</translation>
    </message>
    <message>
      <source>Find a street or an id</source>
      <translation>Chercher une rue ou un identifiant</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>Nœuds</translation>
    </message>
    <message>
      <source>The summary beside {layer} is that of {other}, which has the same name and so the same style file. Run its analysis again, and give the result a name of its own.</source>
      <translation>Le résumé associé à {layer} est celui de {other}, qui a le même nom et donc le même fichier de style. Relancez son analyse, et donnez au résultat un nom distinct.</translation>
    </message>
    <message>
      <source>{layer} was made by a later Gradeline. Update the plugin.</source>
      <translation>{layer} provient d’un Gradeline plus récent. Mettez à jour l’extension.</translation>
    </message>
    <message>
      <source>The summary stored with {layer} is damaged. Run its analysis again.</source>
      <translation>Le résumé enregistré avec {layer} est endommagé. Relancez son analyse.</translation>
    </message>
    <message>
      <source>None of these layers is a Gradeline result: {layers}. Choose the output of one of its analyses. A Shapefile or GeoJSON result needs the .qml file that was saved beside it.</source>
      <translation>Aucune de ces couches n’est un résultat de Gradeline : {layers}. Choisissez la sortie d’une de ses analyses. Un résultat en Shapefile ou GeoJSON a besoin du fichier .qml enregistré à côté.</translation>
    </message>
    <message>
      <source>The engineers' report has warnings. Ask whether any of them could change this proposal.</source>
      <translation>Le rapport technique contient des avertissements. Demandez si l’un d’eux pourrait modifier cette proposition.</translation>
    </message>
    <message>
      <source>What it costs</source>
      <translation>Ce que cela coûte</translation>
    </message>
    <message>
      <source>What it buys</source>
      <translation>Ce que cela apporte</translation>
    </message>
    <message>
      <source>How sure this is</source>
      <translation>Le degré de certitude</translation>
    </message>
    <message>
      <source>Doubts that could change the decision</source>
      <translation>Les doutes qui pourraient changer la décision</translation>
    </message>
    <message>
      <source>A scenario, in which this budget goes on every year and the other mains go on ageing.</source>
      <translation>Un scénario où ce budget est reconduit chaque année et où les autres conduites continuent de vieillir.</translation>
    </message>
    <message>
      <source>No renewal is proposed for these years.</source>
      <translation>Aucun renouvellement n’est proposé pour ces années.</translation>
    </message>
    <message>
      <source>It is proposed to renew {length} of water mains from {first} to {last}, for {cost}.</source>
      <translation>Il est proposé de renouveler {length} de conduites d’eau de {first} à {last}, pour {cost}.</translation>
    </message>
    <message>
      <source>Renewing this {share} of the network would prevent about {bursts} of its bursts.</source>
      <translation>Renouveler cette part du réseau, soit {share}, éviterait environ {bursts} de ses casses.</translation>
    </message>
    <message>
      <source>Over the life of the new pipes, every job's benefits are worth more than its cost.</source>
      <translation>Sur la durée de vie des conduites neuves, les bénéfices de chaque chantier dépassent son coût.</translation>
    </message>
    <message>
      <source>The benefits of {paying} of the {count} jobs are worth more than their cost.</source>
      <translation>Pour {paying} des {count} chantiers, les bénéfices dépassent le coût.</translation>
    </message>
    <message>
      <source>The benefits that we can price do not repay the cost of any job.</source>
      <translation>Les bénéfices que nous savons chiffrer ne remboursent le coût d’aucun chantier.</translation>
    </message>
    <message>
      <source>Mains wear out and must be replaced in the end, and these are where the money does most good.</source>
      <translation>Les conduites s’usent et doivent finir par être remplacées ; c’est sur celles-ci que l’argent est le mieux employé.</translation>
    </message>
    <message>
      <source>Cost in all</source>
      <translation>Coût total</translation>
    </message>
    <message>
      <source>Cost a year</source>
      <translation>Coût annuel</translation>
    </message>
    <message>
      <source>Mains renewed</source>
      <translation>Conduites renouvelées</translation>
    </message>
    <message>
      <source>{cost} in all, or {yearly} in an average year.</source>
      <translation>{cost} au total, soit {yearly} par an en moyenne.</translation>
    </message>
    <message>
      <source>That includes {share} for contingencies.</source>
      <translation>Ce montant comprend {share} pour aléas.</translation>
    </message>
    <message>
      <source>Prices are taken to rise by {rate} a year.</source>
      <translation>Les prix sont supposés augmenter de {rate} par an.</translation>
    </message>
    <message>
      <source>All sums are at today's prices, with no inflation.</source>
      <translation>Tous les montants sont aux prix actuels, hors inflation.</translation>
    </message>
    <message>
      <source>Once all is built, about {avoided} fewer bursts a year, of the {today} that the network now has.</source>
      <translation>Une fois tous les travaux réalisés, environ {avoided} casses de moins par an, sur les {today} que connaît aujourd’hui le réseau.</translation>
    </message>
    <message>
      <source>Benefits worth {saving} a year. Not all of that need be cash.</source>
      <translation>Des bénéfices évalués à {saving} par an. Ce ne sont pas forcément tous des gains de trésorerie.</translation>
    </message>
    <message>
      <source>About {cash} a year less to pay for repairs, damage and energy.</source>
      <translation>Environ {cash} de moins à payer par an en réparations, dommages et énergie.</translation>
    </message>
    <message>
      <source>Customers are also without water less often. We put a value of {value} a year on that. It is not cash, but it counts among a job's benefits.</source>
      <translation>Les abonnés sont aussi moins souvent privés d’eau. Nous évaluons cet avantage à {value} par an. Ce n’est pas un gain de trésorerie, mais il compte parmi les bénéfices d’un chantier.</translation>
    </message>
    <message>
      <source>Bursts come by chance. Over five years, expect {low} to {high} fewer a year.</source>
      <translation>Les casses sont aléatoires. Sur cinq ans, attendez-vous à en avoir de {low} à {high} de moins par an.</translation>
    </message>
    <message>
      <source>Bursts come by chance, and no range can be given from these records.</source>
      <translation>Les casses sont aléatoires, et cet historique ne permet pas de donner une fourchette.</translation>
    </message>
    <message>
      <source>Costs are estimates from prices per length of pipe. No job has yet been designed or tendered.</source>
      <translation>Les coûts sont estimés d’après des prix par longueur de conduite. Aucun chantier n’a encore fait l’objet d’une étude ni d’un appel d’offres.</translation>
    </message>
    <message>
      <source>The mains would cost {value} to replace. As they wear out, that comes to {budget} a year in the long run.</source>
      <translation>Remplacer les conduites coûterait {value}. Au rythme de leur usure, cela représente {budget} par an à long terme.</translation>
    </message>
    <message>
      <source>At the pace of this proposal, renewing them all would take {years} years.</source>
      <translation>Au rythme de cette proposition, il faudrait {years} ans pour toutes les renouveler.</translation>
    </message>
    <message>
      <source>These budgets buy pipes at today's prices, with no fixed costs, contingency or inflation, and the lives of the pipes are assumed. Use them to compare, not as a forecast.</source>
      <translation>Ces budgets financent des conduites aux prix actuels, sans coûts fixes, aléas ni inflation, et les durées de vie sont des hypothèses. Ils servent à comparer, et non à prévoir.</translation>
    </message>
    <message>
      <source>How much should we spend?</source>
      <translation>Combien faut-il dépenser ?</translation>
    </message>
    <message>
      <source>Spending by year</source>
      <translation>Dépenses par année</translation>
    </message>
    <message>
      <source>Share of the cost</source>
      <translation>Part du coût</translation>
    </message>
    <message>
      <source>Spending by area</source>
      <translation>Dépenses par secteur</translation>
    </message>
    <message>
      <source>The largest are listed. The other {count} cost {cost} together.</source>
      <translation>Seuls les plus gros montants sont listés. Les {count} autres totalisent {cost}.</translation>
    </message>
    <message>
      <source>Unnamed streets</source>
      <translation>Rues sans nom</translation>
    </message>
    <message>
      <source>The streets</source>
      <translation>Les rues</translation>
    </message>
    <message>
      <source>Part of the records could not be read with certainty. Staff should confirm them.</source>
      <translation>Une partie des données n’a pas pu être lue avec certitude. Les services doivent les confirmer.</translation>
    </message>
    <message>
      <source>The data were changed after these figures were worked out. Staff should bring them up to date.</source>
      <translation>Les données ont été modifiées après le calcul de ces chiffres. Les services doivent les mettre à jour.</translation>
    </message>
    <message>
      <source>The computer model of the network has faults that may affect these figures.</source>
      <translation>Le modèle informatique du réseau a des défauts qui peuvent influer sur ces chiffres.</translation>
    </message>
    <message>
      <source>In the computer model, some customers get too little pressure.</source>
      <translation>Dans le modèle informatique, certains abonnés manquent de pression.</translation>
    </message>
    <message>
      <source>Some prices are assumed, and are not the utility's own. Costs and savings could differ widely.</source>
      <translation>Certains prix sont des hypothèses, et non ceux du service des eaux. Les coûts et les économies pourraient être très différents.</translation>
    </message>
    <message>
      <source>The forecast of bursts rests on thin or old records.</source>
      <translation>La prévision des casses repose sur un historique mince ou ancien.</translation>
    </message>
    <message>
      <source>The engineers' report has a further warning that could change this proposal.</source>
      <translation>Le rapport technique contient un autre avertissement qui pourrait modifier cette proposition.</translation>
    </message>
    <message>
      <source>Bursts (red diamonds): {dates}.</source>
      <translation>Casses (losanges rouges) : {dates}.</translation>
    </message>
    <message>
      <source>Bursts: {dates}.</source>
      <translation>Casses : {dates}.</translation>
    </message>
    <message>
      <source>Valves to shut (blue squares): {ids}.</source>
      <translation>Vannes à fermer (carrés bleus) : {ids}.</translation>
    </message>
    <message>
      <source>Valves to shut: {ids}.</source>
      <translation>Vannes à fermer : {ids}.</translation>
    </message>
    <message>
      <source>pipes</source>
      <translation>conduites</translation>
    </message>
    <message>
      <source>fixed cost</source>
      <translation>coût fixe</translation>
    </message>
    <message>
      <source>shared road works</source>
      <translation>travaux de voirie mutualisés</translation>
    </message>
    <message>
      <source>contingency</source>
      <translation>aléas</translation>
    </message>
    <message>
      <source>inflation</source>
      <translation>inflation</translation>
    </message>
    <message>
      <source>changed by hand</source>
      <translation>modification manuelle</translation>
    </message>
    <message>
      <source>Cost: {sum} = {total}.</source>
      <translation>Coût : {sum} = {total}.</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <source>Page {page} of {count}</source>
      <translation>Page {page} sur {count}</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Légende</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Avertissement : {text}</translation>
    </message>
    <message>
      <source>Read the warnings ({count}) on the next page.</source>
      <translation>Lisez les avertissements ({count}) à la page suivante.</translation>
    </message>
    <message>
      <source>Read the other warnings ({count}) on the next page.</source>
      <translation>Lisez les autres avertissements ({count}) à la page suivante.</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Chiffres</translation>
    </message>
    <message>
      <source>The first {count} rows are shown. The layer holds them all.</source>
      <translation>Les {count} premières lignes sont affichées. La couche les contient toutes.</translation>
    </message>
    <message>
      <source>For the council's paper, choose the programme's layer of jobs too.</source>
      <translation>Pour la note aux élus, choisissez aussi la couche des chantiers du programme.</translation>
    </message>
    <message>
      <source>Jobs: {count}, {length} in all, for {cost}.</source>
      <translation>Chantiers : {count}, soit {length}, pour {cost}.</translation>
    </message>
    <message>
      <source>Jobs of {year}</source>
      <translation>Chantiers de {year}</translation>
    </message>
    <message>
      <source>Pipes: {ids}.</source>
      <translation>Conduites : {ids}.</translation>
    </message>
    <message>
      <source>Job {job}, in {year}</source>
      <translation>Chantier {job}, en {year}</translation>
    </message>
    <message>
      <source>The picture has no room for the last pages ({count}). Print a PDF.</source>
      <translation>L’image n’a pas de place pour les dernières pages ({count}). Imprimez un PDF.</translation>
    </message>
    <message>
      <source>{layer} could not be drawn: {reason}</source>
      <translation>Impossible de dessiner {layer} : {reason}</translation>
    </message>
    <message>
      <source>The plan would fill {count} pages of jobs, streets or pipes; the first {most} are printed. Raise the limit (MAX_PAGES) to print more.</source>
      <translation>Le plan remplirait {count} pages de chantiers, de rues ou de conduites ; l’impression s’arrête à {most}. Relevez la limite (MAX_PAGES) pour en imprimer plus.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, so the map has no scale bar.</source>
      <translation>{layer} n’a pas de SCR : la carte n’a pas de barre d’échelle.</translation>
    </message>
    <message>
      <source>… and {count} more, for {cost}: {ids}.</source>
      <translation>… et {count} de plus, pour {cost} : {ids}.</translation>
    </message>
    <message>
      <source>… and {count} more: {ids}.</source>
      <translation>… et {count} de plus : {ids}.</translation>
    </message>
    <message>
      <source>Pipe {id}</source>
      <translation>Conduite {id}</translation>
    </message>
    <message>
      <source>The jobs were edited after this programme was made. The totals follow the edits, but the outlook and any check of pressures no longer hold. Run “Renewal programme” with these jobs as PREVIOUS.</source>
      <translation>Les chantiers ont été modifiés après l’établissement de ce programme. Les totaux en tiennent compte, mais la projection et l’éventuelle vérification des pressions ne sont plus valables. Lancez « Programme de renouvellement » avec ces chantiers dans PREVIOUS.</translation>
    </message>
    <message>
      <source>The programme for {years} has no jobs.</source>
      <translation>Le programme {years} n’a aucun chantier.</translation>
    </message>
    <message>
      <source>The programme for {years} renews {length} of mains, {share} of the network, for {investment}.</source>
      <translation>Le programme {years} renouvelle {length} de conduites, soit {share} du réseau, pour {investment}.</translation>
    </message>
    <message>
      <source>Once it is done, it avoids about {bursts} bursts a year.</source>
      <translation>Une fois réalisé, il évite environ {bursts} casses par an.</translation>
    </message>
    <message>
      <source>Over {years} years, nine times in ten, that will average {low} to {high}.</source>
      <translation>Sur {years} ans, neuf fois sur dix, la moyenne sera comprise entre {low} et {high}.</translation>
    </message>
    <message>
      <source>It saves {saving} a year.</source>
      <translation>Il économise {saving} par an.</translation>
    </message>
    <message>
      <source>It saves {saving} a year in cash.</source>
      <translation>Il évite {saving} de dépenses par an.</translation>
    </message>
    <message>
      <source>It also spares customers outages that are valued at {value} a year, which is not cash.</source>
      <translation>Il épargne aussi aux abonnés des coupures évaluées à {value} par an, ce qui n’est pas un gain de trésorerie.</translation>
    </message>
    <message>
      <source>That counts the value put on outages.</source>
      <translation>Ce montant inclut la valeur attribuée aux coupures.</translation>
    </message>
    <message>
      <source>Every job pays for itself. Together their net present value is {npv}.</source>
      <translation>Tous les chantiers sont rentables. Leur valeur actuelle nette totale est de {npv}.</translation>
    </message>
    <message>
      <source>Jobs that pay for themselves: {paying} of {count}, for {cost}. The savings of the others repay {share} of their cost.</source>
      <translation>Chantiers rentables : {paying} sur {count}, pour {cost}. Les économies des autres remboursent {share} de leur coût.</translation>
    </message>
    <message>
      <source>The savings repay {share} of the cost, and no job pays for itself by them alone.</source>
      <translation>Les économies remboursent {share} du coût, et ne suffisent à rentabiliser aucun chantier.</translation>
    </message>
    <message>
      <source>Mains are also renewed because they wear out, which these savings leave out.</source>
      <translation>Les conduites sont aussi renouvelées parce qu’elles s’usent, ce dont ces économies ne tiennent pas compte.</translation>
    </message>
    <message>
      <source>Length renewed (km)</source>
      <translation>Linéaire renouvelé (km)</translation>
    </message>
    <message>
      <source>Value of outages avoided a year</source>
      <translation>Valeur des coupures évitées par an</translation>
    </message>
    <message>
      <source>In no area</source>
      <translation>Hors secteur</translation>
    </message>
    <message>
      <source>The jobs</source>
      <translation>Les chantiers</translation>
    </message>
    <message>
      <source>Year by year</source>
      <translation>Année par année</translation>
    </message>
    <message>
      <source>Jobs that pay for themselves</source>
      <translation>Chantiers rentables</translation>
    </message>
    <message>
      <source>Other jobs</source>
      <translation>Autres chantiers</translation>
    </message>
    <message>
      <source>Not spent</source>
      <translation>Non dépensé</translation>
    </message>
    <message>
      <source>How each year's budget is spent</source>
      <translation>Emploi du budget de chaque année</translation>
    </message>
    <message>
      <source>Made by Gradeline on {date}. Money is in {currency}.</source>
      <translation>Produit par Gradeline le {date}. Les montants sont en {currency}.</translation>
    </message>
    <message>
      <source>Made by Gradeline on {date}. Money is in the currency of the prices given.</source>
      <translation>Produit par Gradeline le {date}. Les montants sont dans la monnaie des prix fournis.</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Résumé</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Élément</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texte</translation>
    </message>
    <message>
      <source>“{name}” has more rows than a sheet holds ({most}). Leave the workbook blank.</source>
      <translation>« {name} » a plus de lignes que n’en contient une feuille ({most}). Laissez le classeur vide.</translation>
    </message>
    <message>
      <source>EPANET library file (blank: the installed solver)</source>
      <translation>Fichier de la bibliothèque EPANET (vide : le solveur installé)</translation>
    </message>
    <message>
      <source>Package index to install the solver from (blank: that of pip)</source>
      <translation>Index de paquets d’où installer le solveur (vide : celui de pip)</translation>
    </message>
    <message>
      <source>“{step}” needs {name} and was left out, so these have no effect: {names}.</source>
      <translation>L’étape « {step} » a besoin de {name} et a été omise ; ces paramètres sont donc sans effet : {names}.</translation>
    </message>
    <message>
      <source>“{step}” needs {name} and was left out.</source>
      <translation>L’étape « {step} » a besoin de {name} et a été omise.</translation>
    </message>
    <message>
      <source>Renewal programme from GIS layers</source>
      <translation>Programme de renouvellement à partir de couches SIG</translation>
    </message>
    <message>
      <source>Forecasts the bursts, prices every pipe, chooses the streets for each year and prints the programme. Mains, a burst log, the cost of a repair and a budget are enough. With valves, customers and the cost of an outage, outages count too. With an EPANET model, so does the pumps' bill, and pressures are checked.</source>
      <translation>Prévoit les casses, chiffre chaque conduite, choisit les rues de chaque année et imprime le programme. Des conduites, un historique des casses, le coût d’une réparation et un budget suffisent. Avec des vannes, des abonnés et le coût d’une coupure, les coupures comptent aussi. Avec un modèle EPANET, la facture des pompes également, et les pressions sont vérifiées.</translation>
    </message>
    <message>
      <source>Renewal plan from GIS layers</source>
      <translation>Plan de renouvellement à partir de couches SIG</translation>
    </message>
    <message>
      <source>Builds a model from your layers, makes the renewal plan and prints it. If the layers have faults, run “Build a model from layers” on its own to see them on the map.</source>
      <translation>Construit un modèle à partir de vos couches, établit le plan de renouvellement et l’imprime. Si les couches ont des défauts, lancez « Construire un modèle à partir de couches » seul pour les voir sur la carte.</translation>
    </message>
    <message>
      <source>Size an extension</source>
      <translation>Dimensionner une extension</translation>
    </message>
    <message>
      <source>Adds newly drawn pipes and their demands to an EPANET model, proposes their sizes and prints the result. The new pipes need an id, but no diameter.</source>
      <translation>Ajoute à un modèle EPANET des conduites nouvellement dessinées et leurs demandes, propose leurs diamètres et imprime le résultat. Il faut aux nouvelles conduites un identifiant, mais pas de diamètre.</translation>
    </message>
    <message>
      <source>Ready-made models</source>
      <translation>Modèles prêts à l’emploi</translation>
    </message>
  </context>
</TS>
